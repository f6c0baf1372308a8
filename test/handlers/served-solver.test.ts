import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { startServer } from "../../handlers/local/server.js";
import { SqliteStore } from "../../judge/records/sqlite.js";
import { solvesOverHttp } from "./solving-contract.js";

const folder = mkdtempSync(join(tmpdir(), "lbs-test-"));
const store = new SqliteStore(join(folder, "records.db"));
const server = await startServer({ store, log: () => {}, jobs: 1, port: 0, token: "a", maxUnfinished: 1 });

afterAll(async () => {
  await server.close();
  await store.close();
  rmSync(folder, { recursive: true });
});

solvesOverHttp((path, init) => fetch(new URL(path, server.url), init));

it("outlives a caller who leaves halfway through a body", async () => {
  const headers = { "Content-Length": "100", Expect: "100-continue" };
  const upload = request(`${server.url}lbsl`, { method: "POST", headers }).on("error", () => {});
  await once(upload, "continue");
  await new Promise((sent) => upload.write('{"s": "(', sent));
  upload.destroy();
  expect(await (await fetch(`${server.url}lbsl`, { method: "POST", body: '{"s": "()"}' })).json()).toEqual({
    length: 2,
  });
});
