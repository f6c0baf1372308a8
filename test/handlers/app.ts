import { createApp } from "../../handlers/app/app.js";
import type { Service } from "../../handlers/app/service.js";
import { hashToken } from "../../handlers/bearer.js";
import { createLog } from "../../handlers/log.js";
import { readUploads } from "../../judge/folders/read-uploads.js";
import { packageVersion } from "../../judge/installation/version.js";
import { downloadSuite } from "../../judge/suites/download.js";
import { stores } from "../judge/records/stores.js";

export const TOKEN = "a-token-for-the-tests";

/** The app on empty records, with no grader behind it. */
export async function openApp(changes: Partial<Service> = {}) {
  const store = changes.store ?? (await stores.SQLite()).store;
  const lines: string[] = [];
  const handedOver: string[] = [];
  const service: Service = {
    store,
    log: createLog({ write: (line) => lines.push(line) }),
    version: packageVersion(),
    tokenHash: hashToken(TOKEN),
    maxUnfinished: 10,
    unavailable: async (language) => (language === "rust" ? "no toolchain was found" : undefined),
    dispatch: async (_, id) => void handedOver.push(id),
    publicUrl: (host) => `http://${host}/`,
    suite: downloadSuite,
    readUploads,
    ...changes,
  };
  const app = createApp(service);
  const auth = { Authorization: `Bearer ${TOKEN}` };
  const get = (path: string) => app.request(path, { headers: auth });
  const post = (body: unknown, headers = {}) =>
    app.request("/submissions", { method: "POST", headers: { ...auth, ...headers }, body: JSON.stringify(body) });
  return { app, service, store, lines, handedOver, get, post };
}

export async function answerOf(pending: Response | Promise<Response>) {
  const response = await pending;
  return { code: response.status, ...(await response.json()) };
}
