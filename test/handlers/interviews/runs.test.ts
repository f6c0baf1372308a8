import { describe, expect, it, vi } from "vitest";
import { Postponed } from "../../../handlers/queue/job.js";
import { runJob } from "../../../handlers/queue/run-job.js";
import * as limits from "../../../judge/interviews/limits.js";
import { EXAMPLES } from "../../../judge/interviews/run.js";
import { stores } from "../../judge/records/stores.js";
import { SLOW } from "../../tiers.js";
import { code, MINUTE, openInterviews, refused } from "./setup.js";

const nothing = { results: [], notes: [] };

describe.each(Object.entries(stores))("on %s", (name, open) => {
  const tags = name === "SQLite" ? [] : ["slow"];

  it("a run is done once, by a worker that learns neither seed nor name", { tags }, async () => {
    const { started, work, judge } = await openInterviews(open);
    const candidate = await started();
    const id = await candidate.startRun(code("x"));
    const executeRun = vi.fn(async () => nothing);
    await Promise.all([work(id, executeRun), work(id, executeRun), work("missing", executeRun)]);
    await work(id, executeRun);
    expect(executeRun).toHaveBeenCalledExactlyOnceWith(
      {
        id,
        invite: candidate.id,
        language: "python",
        source: "x",
        inputs: EXAMPLES,
      },
      expect.any(Function),
    );
    expect(await candidate.getRun(id)).toEqual({ id, status: "done", language: "python", source: "x", ...nothing });
    const timeline = [{ type: "invited" }, { type: "started" }, { type: "run", id, source: "x", results: [] }];
    expect(await judge.getInvite(candidate.id)).toMatchObject({ runs: 1, timeline });
  });

  it("an eager candidate gets one place in the queue, behind whoever came before", { tags }, async () => {
    const { started, store, work, pass } = await openInterviews(open);
    const [eager, other] = [await started(), await started()];
    const flood = await Promise.allSettled(["a", "b", "c", "d"].map((source) => eager.startRun(code(source))));
    const [first, ...more] = flood.flatMap((one) => (one.status === "fulfilled" ? [one.value] : []));
    expect(more).toEqual([]);
    expect(await eager.startRun(code((await eager.getRun(first)).source))).toBe(first);
    pass(1);
    const others = await other.startRun(code("x"));
    await work(first);
    pass(1);
    const second = await eager.startRun(code("e"));
    expect((await runJob.leases(store).waiting(10)).map(({ id }) => id)).toEqual([others, second]);
  });

  it("a run outlives its worker, and one that keeps killing workers is the judge's failure", { tags }, async () => {
    const { started, work, pass } = await openInterviews(open);
    const candidate = await started();
    const id = await candidate.startRun(code("x"));
    for (let i = 0; i < 5; i++) await expect(work(id, () => Promise.reject(new Postponed("busy")))).rejects.toThrow();
    await work(id, async () => {
      pass(MINUTE);
      for (let i = 0; i < 2; i++) await expect(work(id, () => Promise.reject(new Error("crash")))).rejects.toThrow();
      await work(id);
      return nothing;
    });
    const error = { verdict: "judge_error", message: expect.stringContaining("3 times") };
    expect(await candidate.getRun(id)).toMatchObject({ status: "done", error });
  });
});

it("gives up a run that waited too long, so that the candidate can make another", async () => {
  const { started, work, pass } = await openInterviews(stores.SQLite);
  const candidate = await started();
  const id = await candidate.startRun(code("x"));
  pass(limits.RUN_PATIENCE_MS + 1);
  await work(id);
  expect((await candidate.getRun(id)).error?.message).toContain("too busy");
  expect(await candidate.startRun(code("x"))).not.toBe(id);
});

it("limits the rate of runs, and says how long to wait", async () => {
  const { started, work, pass, send } = await openInterviews(stores.SQLite);
  const candidate = await started();
  for (let i = 0; i < limits.MAX_RUNS_PER_MINUTE; i++) await work(await candidate.startRun(code("x")));
  pass(20_000);
  const { status, headers } = await send("POST", "/interview/runs", candidate.token, code("x"));
  expect([status, headers.get("Retry-After")]).toEqual([429, "40"]);
  pass(40_000);
  await candidate.startRun(code("x"));
});

it("limits their count and their code, and the largest timeline fits Lambda's reply", SLOW, async () => {
  const { started, work, pass, judge } = await openInterviews(stores.SQLite);
  const [many, large] = [await started(), await started()];
  const text = '"'.repeat(limits.KEPT_RUN_OUTPUT_LENGTH);
  const result = { input: "(".repeat(3000), expected: 0, actual: text, output: text };
  const error = { verdict: "runtime_error", message: text };
  const outcome = { results: Array(limits.MAX_RUN_INPUTS).fill({ ...result, error }), notes: [] };
  const source = '"'.repeat(limits.MAX_RUN_CODE_BYTES / limits.MAX_RUNS / 2 - 2);
  for (let i = 0; i < limits.MAX_RUNS; i++, pass(5000)) {
    await work(await many.startRun(code(source)), async () => outcome);
  }
  await expect(many.startRun(code("x"))).rejects.toMatchObject(refused(429, "no_runs_left"));
  expect((await many.submit(code("x"))).status).toBe("submitted");
  expect(JSON.stringify(JSON.stringify(await judge.getInvite(many.id))).length).toBeLessThan(5.5 * 2 ** 20);

  const longest = code("x".repeat(limits.MAX_CODE_BYTES));
  for (let i = 0; i < 15; i++, pass(5000)) await work(await large.startRun(longest));
  await expect(large.startRun(longest)).rejects.toThrow("all runs together may take 1 MB");
});

it.each([
  [{ inputs: ["(a)"] }, '"inputs.0" must be a string of up to 30,000 parentheses'],
  [{ inputs: ["(".repeat(30_001)] }, "up to 30,000"],
  [{ inputs: Array(11).fill("") }, "1 to 10 strings"],
  [{ inputs: Array(2).fill("(".repeat(20_000)) }, "32,000 characters in all"],
  [{ source: " " }, '"source" is empty'],
  [{ seed: "spring" }, 'there is no field "seed"'],
])("refuses bad run %#, and does not count it", async (changes, cause) => {
  const candidate = await (await openInterviews(stores.SQLite)).started();
  await expect(candidate.startRun({ ...code("x"), ...changes })).rejects.toThrow(cause);
  expect((await candidate.view()).runsLeft).toBe(limits.MAX_RUNS);
});
