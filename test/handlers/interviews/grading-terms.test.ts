// Which cases an interview is graded on, and which of its versions counts.

import { expect, it } from "vitest";
import { readInvite, writeInvite } from "../../../judge/interviews/storage.js";
import { changeRound } from "../../../judge/records/rounds.js";
import { reportOn, stores } from "../../judge/records/stores.js";
import { workJob } from "../jobs.js";
import { code, MINUTE, openInterviews } from "./setup.js";

it("gives a new invite the suite version of its round, and grades it on that", async () => {
  const { store, started } = await openInterviews(stores.SQLite);
  const early = await started({ seed: "spring" });
  const { value, version } = await readInvite(store, early.id);
  // As an earlier release stored it.
  await writeInvite(store, { ...value, suiteVersion: undefined }, version);
  // As the round is made for such invites.
  await changeRound(store, early.round.id, (round) => ({ ...round, suiteVersion: 1 }));
  const versions = [];
  for (const candidate of [early, await started({ seed: "spring" }), await started({ seed: "autumn" })]) {
    await candidate.submit(code("right"));
    versions.push((await store.get(candidate.id)).submission.suiteVersion);
  }
  expect(versions).toEqual([1, 1, 2]);
});

it("gives a submission the suite version of the records on its seed, unless it names one", async () => {
  const { store, judge } = await openInterviews(stores.SQLite);
  const versionOf = async (terms) => {
    const { id } = await judge.submit({ language: "python", source: "right", ...terms });
    return (await store.get(id)).submission.suiteVersion;
  };
  expect(await versionOf({ seed: "spring", suiteVersion: 1 })).toBe(1);
  expect([await versionOf({ seed: "spring" }), await versionOf({ seed: "autumn" }), await versionOf({})]).toEqual([
    1, 2, 2,
  ]);
  await expect(versionOf({ suiteVersion: 3 })).rejects.toThrow("must be 1 or 2");
});

it.for([
  [1, "accepted"],
  [2, "judge_error"],
])(
  "if the judge fails %s times on the right draft, a scrap does not count, and it is %s",
  async ([failures, verdict]) => {
    const { store, judge, started, pass, settleDueInvites } = await openInterviews(stores.SQLite);
    const candidate = await started({ minutes: 1 });
    await candidate.saveDraft({ language: "javascript", source: "right" });
    await candidate.saveDraft(code("def half("));
    pass(MINUTE);
    await settleDueInvites();
    let tries = 0;
    async function grade(record) {
      if (record.submission.source !== "right") return reportOn(record, "compile_error");
      const error = { code: "judge_failed", message: "no room" };
      return tries++ < failures ? { ...reportOn(record, "judge_error"), error } : reportOn(record, "accepted");
    }
    await workJob("grading", candidate.id, { store, grade });
    expect([tries, (await judge.getInvite(candidate.id)).verdict]).toEqual([2, verdict]);
  },
);
