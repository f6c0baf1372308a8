import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { beforeEach, describe, expect, it } from "vitest";
import { createRandom } from "../../../judge/cases/random.js";
import { InputError } from "../../../judge/errors/input-error.js";
import type { FullStore, ListQuery } from "../../../judge/records/store.js";
import { KEPT_OUTPUT_BYTES, MAX_SOURCE_BYTES } from "../../../judge/rules/limits.js";
import { SLOW } from "../../tiers.js";
import { done, queued, reportOn, stores } from "./stores.js";

const held = (holder: string) => ({ holder, until: Date.now() + 3_600_000 });
const lapsed = (holder: string) => ({ holder, until: Date.now() - 1 });

describe.each(Object.entries(stores))("%s", (_, open) => {
  let store: FullStore;
  let opening: string;
  const first = queued(1);

  beforeEach(async () => {
    ({ store, opening } = await open());
  });

  async function pages(query: ListQuery): Promise<number[][]> {
    const { records, next } = await store.list(query);
    const page = records.map(({ id }) => Number.parseInt(id, 16));
    return next === undefined ? [page] : [page, ...(await pages({ ...query, cursor: next }))];
  }

  it("gives a record back as it was added, whatever its text", async () => {
    const record = done(1, "accepted", { source: "\0\ud800 é 😀\r\n", candidate: "O'Neil; --", limits: { timeMs: 5 } });
    expect(await store.add(record)).toBe(true);
    expect(await store.get(record.id)).toEqual(record);
    expect(await store.get("missing")).toBeUndefined();
  });

  it("holds the largest source beside a large report, neither of which compresses", async () => {
    const random = createRandom("noise");
    const noise = (length: number, high: number) =>
      Array.from({ length }, () => String.fromCharCode(random.int(1, high))).join("");
    const record = queued(1, { source: noise(MAX_SOURCE_BYTES, 127) });
    const notes = Array.from({ length: 30 }, () => noise(500, 0xffff));
    const report = { ...reportOn(record, "wrong_answer"), output: noise(KEPT_OUTPUT_BYTES, 0xffff), notes };
    await store.add(record);
    await store.finish(record.id, report);
    expect(await store.get(record.id)).toEqual({ ...record, status: "done", report });
  });

  it("keeps the first record with an id", async () => {
    await store.add(first);
    expect(await store.add(queued(1, { candidate: "bob" }))).toBe(false);
    expect(await store.get(first.id)).toEqual(first);
  });

  it("takes exactly one of many final reports", async () => {
    await store.add(first);
    const reports = (["accepted", "wrong_answer", "judge_error"] as const).map((verdict) => reportOn(first, verdict));
    const taken = await Promise.all(reports.map((report) => store.finish(first.id, report)));
    expect(taken.filter(Boolean)).toHaveLength(1);
    expect(await store.get(first.id)).toEqual({ ...first, status: "done", report: reports[taken.indexOf(true)] });
  });

  it("makes no record by finishing, claiming, renewing or releasing a missing one", async () => {
    expect(await store.finish(first.id, reportOn(first, "accepted"))).toBe(false);
    expect(await store.claim(first.id, held("a"))).toBeUndefined();
    await store.renew(first.id, held("a"));
    await store.release(first.id, "a");
    expect(await store.get(first.id)).toBeUndefined();
  });

  it("removes a record for good, even from under its grader", async () => {
    for (const record of [first, done(2, "accepted"), done(3, "accepted")]) await store.add(record);
    await store.claim(first.id, held("a"));
    const removed = await Promise.all([first.id, queued(2).id, "missing"].map((id) => store.remove(id)));
    expect(removed).toEqual([true, true, false]);
    await store.renew(first.id, held("a"));
    expect(await store.finish(first.id, reportOn(first, "accepted"))).toBe(false);
    await store.release(first.id, "a");
    expect([await store.get(first.id), await store.countUnfinished()]).toEqual([undefined, 0]);
    expect(await pages({ limit: 5 })).toEqual([[3]]);
  });

  it("lists newest first, in pages that end with the last record", async () => {
    expect(await pages({ limit: 2 })).toEqual([[]]);
    for (const n of [1, 2, 3, 4]) await store.add(queued(n));
    expect(await pages({ limit: 3 })).toEqual([[4, 3, 2], [1]]);
    expect((await pages({ limit: 2 })).map(String)).toEqual(["4,3", "2,1"]);
  });

  it("neither repeats nor skips a record when more arrive between pages", async () => {
    for (const n of [1, 2, 3]) await store.add(queued(n));
    const { next } = await store.list({ limit: 1 });
    await store.add(queued(4));
    expect(await pages({ limit: 5, cursor: next })).toEqual([[2, 1]]);
  });

  it("filters by candidate, language and verdict, alone and together", async () => {
    await store.add(done(1, "accepted"));
    await store.add(done(2, "accepted", { candidate: "bob" }));
    await store.add(done(3, "wrong_answer", { language: "go" }));
    await store.add(queued(4, { language: "go" }));
    await store.add(queued(5));
    await store.finish(queued(5).id, reportOn(queued(5), "accepted"));
    expect(await pages({ limit: 3, candidate: "ada" })).toEqual([[5, 4, 3], [1]]);
    expect(await pages({ limit: 3, language: "go" })).toEqual([[4, 3]]);
    expect(await pages({ limit: 1, verdict: "accepted", candidate: "ada", language: "python" })).toEqual([[5], [1]]);
    expect(await pages({ limit: 3, candidate: "eve" })).toEqual([[]]);
  });

  it("refuses a cursor that it did not make", async () => {
    await expect(store.list({ limit: 1, cursor: "page two" })).rejects.toThrow(InputError);
  });

  it("gives a record to exactly one of many claims", async () => {
    await store.add(first);
    const attempts = await Promise.all([..."abcde"].map((holder) => store.claim(first.id, held(holder))));
    expect(attempts.filter((attempt) => attempt !== undefined)).toEqual([1]);
    expect((await store.get(first.id))?.status).toBe("running");
  });

  it("lets another claim a lapsed lease, and then ignores the old holder", async () => {
    await store.add(first);
    await store.claim(first.id, lapsed("a"));
    expect(await store.claim(first.id, held("b"))).toBe(2);
    await store.renew(first.id, lapsed("a"));
    await store.release(first.id, "a");
    expect(await store.claim(first.id, held("c"))).toBeUndefined();
  });

  it("keeps a renewed lease", async () => {
    await store.add(first);
    await store.claim(first.id, lapsed("a"));
    await store.renew(first.id, held("a"));
    expect(await store.claim(first.id, held("b"))).toBeUndefined();
  });

  it("queues a released record again, without counting that attempt", async () => {
    await store.add(first);
    await store.claim(first.id, held("a"));
    await store.release(first.id, "a");
    await store.release(first.id, "a");
    await store.renew(first.id, held("a"));
    expect(await store.get(first.id)).toEqual(first);
    expect(await store.claim(first.id, held("b"))).toBe(1);
  });

  it("never reopens a record that is done", async () => {
    await store.add(first);
    await store.claim(first.id, lapsed("a"));
    await store.finish(first.id, reportOn(first, "accepted"));
    await store.release(first.id, "a");
    expect(await store.claim(first.id, held("b"))).toBeUndefined();
    expect((await store.get(first.id))?.status).toBe("done");
  });

  it("counts what is unfinished, and lists what no grader holds, oldest first", async () => {
    for (const record of [done(1, "accepted"), ...[2, 3, 4, 5, 6].map((n) => queued(n))]) await store.add(record);
    await store.claim(queued(2).id, held("a"));
    await store.claim(queued(3).id, lapsed("b"));
    await store.finish(queued(4).id, reportOn(queued(4), "accepted"));
    expect(await store.countUnfinished()).toBe(4);
    expect(await store.waiting(2)).toEqual([queued(3), queued(5)].map(({ id, createdAt }) => ({ id, createdAt })));
  });

  it("loses nothing to parallel processes, and lets one alone have each shared record", SLOW, async () => {
    const [processes, each] = [5, 20];
    const script = `
      const store = ${opening};
      const record = ${JSON.stringify(done(0, "accepted"))};
      const won = { added: 0, claimed: 0, finished: 0 };
      for (let i = 0; i < ${each}; i++) {
        await store.add({ ...record, id: process.pid + "-" + i });
        const id = "shared-" + i;
        if (await store.add({ ...record, id, status: "queued", report: undefined })) won.added++;
        const claimed = await store.claim(id, { holder: String(process.pid), until: Date.now() + 1e6 });
        if (claimed) won.claimed++;
        if (claimed && (await store.finish(id, record.report))) won.finished++;
      }
      await store.close();
      console.log(JSON.stringify(won));`;
    const run = () => promisify(execFile)(process.execPath, ["--input-type=module", "-e", script]);
    const wins = (await Promise.all(Array.from({ length: processes }, run))).map(({ stdout }) => JSON.parse(stdout));
    const total = (key: string) => wins.reduce((sum, won) => sum + won[key], 0);
    expect(["added", "claimed", "finished"].map(total)).toEqual([each, each, each]);
    expect((await store.list({ limit: 1000, verdict: "accepted" })).records).toHaveLength((processes + 1) * each);
  });
});
