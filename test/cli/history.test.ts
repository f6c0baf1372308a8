import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openApp, TOKEN } from "../handlers/app.js";
import { listen } from "../handlers/listen.js";
import { measured } from "../judge/records/measured.js";
import { sqliteAt } from "../judge/records/stores.js";
import { scratch } from "../scratch.js";
import { SLOW } from "../tiers.js";
import { jsonLines, lbs } from "./lbs.js";

/** Every third uses more space than the rest, and the newest is one of those. */
async function withRecords(count) {
  const LBS_DB = join(scratch(), "records.db");
  const store = sqliteAt(LBS_DB);
  const records = Array.from({ length: count }, (_, n) =>
    measured(n + 1, 1, { space: n % 3 === 2 ? "linear" : "constant" }),
  );
  for (const record of records) await store.add(record);
  const run = async (...args) => (await lbs(args, { env: { LBS_DB, LBS_TOKEN: TOKEN } })).stdout;
  return { store, run, ids: records.map(({ id }) => id).reverse() };
}

test("the API gives each accepted record's standing among all, not among its page", async () => {
  const { store, ids } = await withRecords(6);
  const { get } = await openApp({ store });
  const { items } = await (await get("/submissions?limit=2")).json();
  expect(items.map(({ standing }) => standing)).toEqual([5, 1].map((rank) => ({ rank, of: 6 })));
  expect((await (await get(`/submissions/${ids[0]}`)).json()).standing).toEqual({ rank: 5, of: 6 });
});

test("a list longer than a page comes whole, in order and with its standings", SLOW, async () => {
  const { run, ids } = await withRecords(210);
  const listed = jsonLines(await run("history", "--json"));
  expect(listed.map(({ id }) => id)).toEqual(ids);
  expect(new Set(listed.map(({ standing }) => `${standing.rank}/${standing.of}`))).toEqual(
    new Set(["1/210", "141/210"]),
  );
  const table = await run("history", "--limit", "205");
  expect(table.match(/\b[0-9a-f]{16}\b/g)).toEqual(ids.slice(0, 205));
  expect(table).toMatch(/older records.*\n$/);
  expect(await run("show", ids[0])).toContain("Standing: 141 of 210");
});

test("history works out the standings that a judge of the first release does not give", SLOW, async () => {
  const { store, run } = await withRecords(3);
  store.tally = async () => undefined;
  const { get } = await openApp({ store });
  const { url, stop } = await listen(async (request, _, response) =>
    response.end(await (await get(request.url)).text()),
  );
  onTestFinished(stop);
  const [newest] = jsonLines(await run("history", "--json", "--limit", "1", "--remote", url));
  expect(newest.standing).toEqual({ rank: 3, of: 3 });
});
