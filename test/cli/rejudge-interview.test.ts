// @module-tag slow
import { join } from "node:path";
import { expect, it } from "vitest";
import { code, MINUTE, openInterviews } from "../handlers/interviews/setup.js";
import { workJob } from "../handlers/jobs.js";
import { RIGHT, WRONG } from "../handlers/solutions.js";
import { reportOn, sqliteAt } from "../judge/records/stores.js";
import { scratch } from "../scratch.js";
import { lbs } from "./lbs.js";

/** An interview that ends after `act`, while the judge is unable to grade JavaScript. */
async function gradedBadly(act) {
  const LBS_DB = join(scratch(), "records.db");
  const { started, pass, settleDueInvites, store, judge } = await openInterviews(() => ({ store: sqliteAt(LBS_DB) }));
  const candidate = await started({ minutes: 1, seed: "spring" });
  await act(candidate);
  pass(MINUTE);
  await settleDueInvites();
  const grade = async (record) =>
    reportOn(record, record.submission.language === "javascript" ? "judge_error" : "compile_error");
  await workJob("grading", candidate.id, { store, grade });
  const rejudge = async (...flags) => (await lbs(["rejudge", candidate.id, ...flags], { env: { LBS_DB } })).stdout;
  return { judge, id: candidate.id, rejudge };
}

it("replaces Not graded in the invite and in its round, but not from another seed", async () => {
  const { source } = WRONG.python;
  const { judge, id, rejudge } = await gradedBadly((candidate) => candidate.submit({ language: "javascript", source }));
  expect(await rejudge("--language", "py", "--seed", "autumn")).toContain(
    "said: Not graded. That stays the interview's result, unless you add --count.",
  );
  expect((await judge.getInvite(id)).verdict).toBe("judge_error");

  expect(await rejudge("--language", "py")).toContain("This is now the interview's result.");
  expect(await judge.getInvite(id)).toMatchObject({ verdict: "wrong_answer", report: { id, seed: "spring" } });
  expect(Buffer.from((await judge.round("spring", "csv")).body).toString()).toMatch(
    /\n1,candidate-a,.*,python,wrong_answer,/,
  );
  expect((await judge.list()).items).toHaveLength(2);
});

it("lets a draft count that the judge had failed on at the deadline", async () => {
  const { judge, id, rejudge } = await gradedBadly(async (candidate) => {
    await candidate.saveDraft({ language: "javascript", source: RIGHT.javascript.source });
    await candidate.saveDraft(code("def half("));
  });
  expect((await judge.getInvite(id)).verdict).toBe("judge_error");
  expect((await judge.getInvite(id)).report.notes[0]).toContain("could not grade the last draft in JavaScript");
  await rejudge();
  expect(await judge.getInvite(id)).toMatchObject({ verdict: "accepted", ending: { language: "javascript" } });
  expect((await judge.get(id)).standing).toBeDefined();
});
