import { describe, expect, it } from "vitest";
import { sampleSource, statement } from "../../../judge/languages/starter.js";
import { reportOn, stores } from "../../judge/records/stores.js";
import { workJob } from "../jobs.js";
import { code, openInterviews } from "./setup.js";

describe.each(Object.entries(stores))("on %s", (name, open) => {
  const tags = name === "SQLite" ? [] : ["slow"];

  it("an invite's task reaches its runs and its record, and no round or filter mixes tasks", { tags }, async () => {
    const { started, judge, grade, work, pass } = await openInterviews(open);
    const length = await started({ candidate: "of-length", seed: "spring" });
    pass(1);
    const segment = await started({ candidate: "of-segment", seed: "spring", task: "segment" });
    expect(await segment.view()).toMatchObject({
      statement: statement("segment"),
      starters: { go: sampleSource("go", "starter", "segment") },
    });
    const jobs = [];
    await work(await segment.startRun(code("x")), async (job) => ({ results: [], notes: [`${jobs.push(job)}`] }));
    expect(jobs).toMatchObject([{ task: "segment" }]);
    for (const one of [length, segment]) await one.submit(code("right")).then(() => grade(one.id));

    const rankedIn = async (task) =>
      new TextDecoder().decode((await judge.round("spring", "csv", task)).body).match(/(?<=^\d+,)[\w-]+/gm);
    expect([await rankedIn(undefined), await rankedIn("segment")]).toEqual([["of-length"], ["of-segment"]]);
    for (const list of [judge.list, judge.listInvites]) {
      for (const task of ["length", "segment"])
        expect((await list({ task, limit: 1 })).items).toMatchObject([{ candidate: `of-${task}` }]);
    }
  });

  it("tells that all cases are right before the report is there", { tags }, async () => {
    const { judge, store } = await openInterviews(open);
    const { id } = await judge.submit({ ...code("x"), task: "segment" });
    const grade = async (record, onAllRight) => {
      expect([record.submission.task, (await judge.get(id)).allRight]).toEqual(["segment", undefined]);
      onAllRight(8611);
      await expect.poll(async () => (await judge.get(id)).allRight).toBe(8611);
      return reportOn(record, "accepted");
    };
    await workJob("grading", id, { store, grade });
    expect([(await judge.get(id)).status, await store.documents.get(`progress/${id}`)]).toEqual(["done", undefined]);
  });
});
