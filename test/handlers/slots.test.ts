import { setImmediate } from "node:timers/promises";
import { expect, it, onTestFinished, vi } from "vitest";
import { capacityOf, quotaFrom, sharesOf } from "../../handlers/aws/capacity.js";
import { drainQueue, startGrader } from "../../handlers/aws/slots.js";
import { Postponed } from "../../handlers/queue/job.js";
import { queued, reportOn, stores } from "../judge/records/stores.js";
import { SLOW } from "../tiers.js";
import { workJob } from "./jobs.js";
import { mockLambda } from "./mock-lambda.js";

const log = () => {};
const leaseMs = 3_600_000;

async function setUp(count, size) {
  const { store } = await stores.DynamoDB();
  const records = Array.from({ length: count }, (_, n) => queued(n));
  for (const record of records) await store.add(record);
  const grade = vi.fn(async (record) => reportOn(record, "accepted"));
  const pool = { store, log, slots: { run: 1, grading: size }, leaseMs, hasTime: () => true };
  const work = ({ id }) => workJob("grading", id, { store, log, leaseMs, grade });
  const drain = (id, changes = {}, slot = undefined) =>
    drainQueue({ ...pool, ...changes }, { name: "grading", id }, work, slot);
  return { store, ids: records.map(({ id }) => id), grade, drain, pool };
}

it("with two slots, twelve events at once keep two graders at work, who grade all twelve", SLOW, async () => {
  const { store, ids, grade, drain } = await setUp(12, 2);
  let gone = 0;
  grade.mockImplementation(async (record) => {
    // The other ten must end while these two are still busy.
    await vi.waitUntil(() => gone >= 10, 600_000);
    return reportOn(record, "accepted");
  });
  const graders = Promise.all(ids.map((id) => drain(id).then(() => gone++)));
  await vi.waitUntil(() => gone === 10 || grade.mock.calls.length > 2, 600_000);
  expect(gone).toBe(10);
  await graders;
  expect([grade.mock.calls.length, await store.countUnfinished()]).toEqual([12, 0]);
});

it.each([
  [1000, undefined, { run: 200, grading: 100 }],
  [1000, 7, { run: 7, grading: 7 }],
  [10, 7, { run: 2, grading: 1 }],
  [undefined, 7, { run: 7, grading: 7 }],
  [undefined, undefined, { run: 2, grading: 1 }],
])("with a quota of %s and a parameter of %s, the slots are %j", (quota, most, slots) => {
  expect(sharesOf(quota, most).slots).toEqual(slots);
});

it.each([
  [10, 60, undefined, 20, "concurrency"],
  [25, 120, undefined, 49, "concurrency"],
  [1000, 60, undefined, 50, "throttle"],
  [1000, 60, 2, 30, "gradings"],
])(
  "a quota of %i, a throttle of %i and a parameter of %s carry %i candidates",
  (quota, throttle, most, candidates, limitedBy) => {
    expect(capacityOf(quota, throttle, most)).toMatchObject({ candidates, limitedBy });
  },
);

it("keeps the last quota that Lambda told", async () => {
  const { lambda, stop } = await mockLambda(() => undefined, 1000);
  const quota = quotaFrom(lambda);
  expect(await quota()).toBe(1000);
  await stop();
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 3_600_000 });
  onTestFinished(() => void vi.useRealTimers());
  expect([await quota(), await quotaFrom(lambda)()]).toEqual([1000, undefined]);
});

it("invokes a grader only in a slot, which one delivery of its event can use", async () => {
  const { ids, grade, drain, pool } = await setUp(2, 1);
  const start = (name, invoke) => startGrader({ name, id: ids[0] }, pool, invoke);
  await expect(start("grading", () => Promise.reject(new Error("unreachable")))).rejects.toThrow("unreachable");
  const invoke = vi.fn(async () => {});
  const started = [];
  for (const name of ["grading", "grading", "wake", "webhook", "run"]) started.push(await start(name, invoke));
  expect(started).toEqual([true, false, false, false, true]);

  const [[slot]] = invoke.mock.calls;
  grade.mockImplementationOnce(async (record) => {
    await drain(ids[1], {}, slot);
    expect(grade).toHaveBeenCalledTimes(1);
    return reportOn(record, "accepted");
  });
  await drain(ids[0], {}, slot);
  expect([grade.mock.calls.length, await start("wake", invoke)]).toEqual([2, true]);
});

it("frees its slot when a grading is postponed, and leaves the rest for the sweep", async () => {
  const { store, ids, grade, drain } = await setUp(3, 1);
  grade.mockRejectedValueOnce(new Postponed("no tenant"));
  await drain(ids[0]);
  expect([grade.mock.calls.length, await store.countUnfinished()]).toEqual([1, 3]);
  await drain(ids[0]);
  expect(await store.countUnfinished()).toBe(0);
});

it("frees a slot when its holder fails or dies, and an old holder cannot free it again", async () => {
  const { store, ids, grade, drain } = await setUp(3, 1);
  grade.mockRejectedValueOnce(new Error("crashed"));
  await expect(drain(ids[0])).rejects.toThrow("crashed");
  const hasTime = () => false;
  let finishSecond = () => {};
  let second: Promise<void> | undefined;
  grade.mockImplementationOnce(async (record) => {
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + leaseMs });
    onTestFinished(() => void vi.useRealTimers());
    grade.mockImplementationOnce(
      (next) =>
        new Promise((resolve) => {
          finishSecond = () => resolve(reportOn(next, "accepted"));
        }),
    );
    second = drain(ids[1], { hasTime });
    await expect.poll(() => grade.mock.calls.length).toBe(3);
    return reportOn(record, "accepted");
  });
  await drain(ids[0], { hasTime });
  await drain(ids[2], { hasTime });
  expect((await store.get(ids[2]))?.status).toBe("queued");
  finishSecond();
  await second;
});

it("takes up a task that was turned away just before the slot was freed", async () => {
  const { store, ids, drain } = await setUp(2, 1);
  vi.spyOn(store, "waiting").mockResolvedValueOnce([]);
  await drain(ids[0]);
  expect(await store.countUnfinished()).toBe(0);
});

it("starts no other task when time is short, and does not circle on a lagging index", async () => {
  const { store, ids, grade, drain } = await setUp(3, 1);
  await drain(ids[1], { hasTime: () => false });
  expect(await store.countUnfinished()).toBe(2);
  vi.spyOn(store, "waiting").mockImplementation(() => setImmediate(ids.map((id) => ({ id }))));
  await drain(ids[1]);
  expect(grade).toHaveBeenCalledTimes(3);
});
