import type { teamRoutes } from "../../../client/api/team.js";
import { readBackup } from "../../../judge/team/backups.js";
import { exportPerson } from "../../../judge/team/export.js";
import { readLog, writeLog } from "../../../judge/team/log.js";
import { addToken, listMembers, removeToken } from "../../../judge/team/tokens.js";
import { clipped } from "../../../judge/text/printable.js";
import { formatBytes } from "../../../judge/text/quantities.js";
import { HttpError } from "../../http-error.js";
import { zipOfTexts } from "../files.js";
import { attachment, fittingPage, type Handlers } from "../handler.js";
import type { Service } from "../service.js";

/** For this long after a backup is restored, the page says so. */
const RESTORED_NOTICE_MS = 7 * 86_400_000;

const notFound = (detail: string): HttpError => new HttpError(404, detail, { members: { reason: "not_found" } });

export function teamHandlers({ store, maxFileBytes }: Service): Handlers<typeof teamRoutes> {
  return {
    "GET /me": async ({ user }) => {
      const { restoredAt = "", ...backup } = (await readBackup(store)) ?? { madeAt: "", running: [], tokens: [] };
      return { ...user, restored: Date.now() - Date.parse(restoredAt) < RESTORED_NOTICE_MS ? backup : undefined };
    },
    "GET /tokens": async () => ({ items: await listMembers(store) }),
    "POST /tokens": async ({ body, requestId }) => ({ ...body, token: await addToken(store, body, requestId) }),
    "DELETE /tokens/{id}": async ({ id }) => {
      if (!(await removeToken(store, id))) throw notFound(`there is no token named "${clipped(id, 64)}"`);
    },
    "GET /log": ({ query }) => fittingPage(query.limit, (limit) => readLog(store, { ...query, limit })),
    "POST /exports": async ({ body, user, requestId }) => {
      const { ids, files } = await exportPerson(store, body);
      if (ids.length === 0)
        throw notFound("nothing is stored about such a person. A name or an email must be given whole");
      const zip = zipOfTexts(Object.entries(files));
      if (zip.length > (maxFileBytes ?? zip.length))
        throw new HttpError(422, `it is over the ${formatBytes(maxFileBytes as number)} that a download may take`);
      await writeLog(store, user, { action: "exported", ids, detail: "all of one person" }, requestId);
      return attachment(zip, "application/zip", `export-${ids[0]}.zip`);
    },
  };
}
