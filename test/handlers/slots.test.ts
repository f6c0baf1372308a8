import { setImmediate } from "node:timers/promises";
import { expect, it, onTestFinished, vi } from "vitest";
import { drainQueue, poolSizeOf } from "../../handlers/aws/slots.js";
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
  const pool = { store, log, name: "grading", size, leaseMs, hasTime: () => true };
  const work = (id) => workJob("grading", id, { store, log, leaseMs, grade });
  const drain = (id, changes = {}) => drainQueue({ ...pool, ...changes }, id, work);
  return { store, ids: records.map(({ id }) => id), grade, drain };
}

it("with a quota of 10, twelve events at once keep two graders at work, who grade all twelve", SLOW, async () => {
  const { lambda, stop } = await mockLambda(() => undefined, 10);
  onTestFinished(stop);
  const { store, ids, grade, drain } = await setUp(12, await poolSizeOf(lambda)());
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

it("sizes a pool by the parameter, else by the quota, else as for a new account", async () => {
  const { lambda, stop } = await mockLambda(() => undefined, 1000);
  expect([await poolSizeOf(lambda, "7")(), await poolSizeOf(lambda)()]).toEqual([7, 200]);
  await stop();
  expect(await poolSizeOf(lambda)()).toBe(2);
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
