import { describe, expect, it, onTestFinished, vi } from "vitest";
import { sweep } from "../../handlers/aws/sweep.js";
import { MAX_ATTEMPTS } from "../../handlers/limits.js";
import { gradingJob } from "../../handlers/queue/grading-job.js";
import { Postponed } from "../../handlers/queue/job.js";
import { queued, reportOn, stores } from "../judge/records/stores.js";
import { workJob } from "./jobs.js";

const record = queued(1);
const accepted = reportOn(record, "accepted");
const log = () => {};

describe.each(Object.entries(stores))("on %s", (_, open) => {
  async function setUp(leaseMs = 3_600_000) {
    const { store } = await open();
    await store.add(record);
    const grade = vi.fn(async () => accepted);
    const deliver = (id = record.id) => workJob("grading", id, { store, log, leaseMs, grade });
    return { store, grade, deliver, report: async () => (await store.get(record.id))?.report };
  }

  it("an event that comes many times is graded once, and one for no record is dropped", async () => {
    const { grade, deliver, report } = await setUp();
    await Promise.all([deliver(), deliver(), deliver(), deliver("missing")]);
    await deliver();
    expect(grade).toHaveBeenCalledExactlyOnceWith(
      { ...record, status: "running", submission: { ...record.submission, suiteVersion: 1 } },
      expect.any(Function),
      expect.any(AbortSignal),
    );
    expect(await report()).toEqual(accepted);
  });

  it("a grader that died is taken over", async () => {
    const { store, deliver, report } = await setUp();
    await store.claim(record.id, { holder: "dead", until: Date.now() - 1 });
    await deliver();
    expect(await report()).toEqual(accepted);
  });

  it("a grader that was only slow does not replace the report of the one that took over", async () => {
    const { store, grade, deliver, report } = await setUp();
    grade.mockImplementationOnce(async () => {
      await store.finish(record.id, accepted);
      return reportOn(record, "wrong_answer");
    });
    await deliver();
    expect(await report()).toEqual(accepted);
  });

  it("a record that is deleted once claimed, or while it is graded, stays deleted", async () => {
    const { store, grade, deliver } = await setUp();
    grade.mockImplementationOnce(() => store.remove(record.id).then(() => accepted));
    await deliver();
    expect(await store.add(record)).toBe(true);
    vi.spyOn(store, "get").mockResolvedValueOnce(undefined);
    await deliver();
    expect(grade).toHaveBeenCalledOnce();
  });

  it("a long grading keeps renewing its lease", async () => {
    const { store, grade, deliver } = await setUp(30);
    const renew = vi.spyOn(store, "renew");
    grade.mockImplementationOnce(() => vi.waitUntil(() => renew.mock.calls.length > 1, 60_000).then(() => accepted));
    await deliver();
    expect(renew.mock.calls[1]?.[1].until).toBeGreaterThan(renew.mock.calls[0]?.[1].until as number);
  });

  it("a submission that keeps killing its grader ends as a judge_error", async () => {
    const { grade, deliver, report } = await setUp();
    grade.mockRejectedValue(new Error("crashed"));
    for (let i = 0; i < MAX_ATTEMPTS; i++) await expect(deliver()).rejects.toThrow("crashed");
    await deliver();
    expect(grade).toHaveBeenCalledTimes(MAX_ATTEMPTS);
    expect(await report()).toMatchObject({
      verdict: "judge_error",
      error: { message: expect.stringMatching(/3 times/) },
    });
  });

  it("postponing, however often, costs no attempt", async () => {
    const { grade, deliver, report } = await setUp();
    for (let i = 0; i <= MAX_ATTEMPTS; i++) {
      grade.mockRejectedValueOnce(new Postponed("busy"));
      await expect(deliver()).rejects.toThrow(Postponed);
    }
    await deliver();
    expect(await report()).toEqual(accepted);
  });

  it("the sweep dispatches as many waiting jobs as there are slots, and gives up on what is too old", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => void vi.useRealTimers());
    const { store } = await open();
    const ages = { old: gradingJob.patienceMs, held: 4, first: 3, second: 2, beyondTheSlots: 1 };
    for (const [id, age] of Object.entries(ages)) {
      await store.add({ ...record, id, createdAt: new Date(Date.now() - age).toISOString() });
    }
    await store.claim("held", { holder: "busy", until: Date.now() + 1 });
    const dispatch = vi.fn(async () => {}).mockRejectedValueOnce(new Error("throttled"));
    await sweep({ store, log, dispatch }, 2);
    expect(dispatch.mock.calls).toEqual([
      ["grading", "first"],
      ["grading", "second"],
    ]);
    expect((await store.get("old"))?.report?.verdict).toBe("judge_error");
    expect(await store.countUnfinished()).toBe(4);
  });
});
