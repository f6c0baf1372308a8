import { expect, it, vi } from "vitest";
import { queued, reportOn, stores } from "../judge/records/stores.js";
import { workJob } from "./jobs.js";

async function gradeOne(store) {
  const grade = async (record, onAllRight) => {
    onAllRight(5);
    return reportOn(record, "accepted");
  };
  await store.add(queued(1));
  await workJob("grading", queued(1).id, { store, grade });
  return (await store.get(queued(1).id)).report?.verdict;
}

it("stores the report even if its note of progress cannot be removed", async () => {
  const { store } = await stores.SQLite();
  const discard = vi.spyOn(store.documents, "discard").mockRejectedValue(new Error("the disk is full"));
  expect([await gradeOne(store), discard.mock.calls.length]).toEqual(["accepted", 1]);
});

it("leaves nothing behind for which the file must be rewritten", async () => {
  const { store } = await stores.SQLite({ erasesLater: true });
  expect([await gradeOne(store), await store.hasTraces()]).toEqual(["accepted", false]);
  expect(await store.documents.get(`progress/${queued(1).id}`)).toBeUndefined();
});

it("takes the job from a worker that never finishes, and gives it to the next", async ({ onTestFinished }) => {
  const { store } = await stores.SQLite();
  const { id } = queued(1);
  await store.add(queued(1));
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const signals = [];
  const hangs = (_record, _onAllRight, signal) => new Promise(() => signals.push(signal));
  const first = workJob("grading", id, { store, grade: hangs }).catch(({ message }) => message);
  while (!signals[0]?.aborted) await vi.advanceTimersByTimeAsync(60_000);
  expect(await first).toContain("did not finish its grading in ten minutes");

  await workJob("grading", id, { store, grade: async (record) => reportOn(record, "accepted") });
  expect((await store.get(id)).report.verdict).toBe("accepted");
});
