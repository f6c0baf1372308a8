import { parse } from "csv-parse/sync";
import { scoreFrom } from "../../../judge/ranks/score.js";
import { reportOn } from "../../judge/records/stores.js";
import { openInterviews } from "../interviews/setup.js";
import { workJob } from "../jobs.js";

export const file = (candidate, source, more = {}) => ({
  candidate,
  source,
  language: "python",
  file: `${candidate}.py`,
  ...more,
});

export const textOf = ({ body }) => new TextDecoder().decode(body);

/** Code that says "right" is accepted, "slow" misses linear time unless that is allowed, and the rest earns nothing. */
function reportFor(record) {
  const { source, allowSlow = false } = record.submission;
  const isSlow = source.includes("slow") && !allowSlow;
  const verdict = source.includes("unlucky")
    ? "judge_error"
    : isSlow
      ? "too_slow"
      : /right|slow/.test(source)
        ? "accepted"
        : "wrong_answer";
  return {
    ...reportOn(record, verdict),
    allowSlow,
    score: scoreFrom((part) => verdict === "accepted" || (isSlow && part !== "linear time")),
  };
}

/** As `openInterviews`, with a grader that needs no sandbox. */
export async function openRounds(open, changes = {}) {
  const context = await openInterviews(open, { maxUnfinished: 1000, ...changes });
  const { store, judge, pass } = context;
  async function gradeAll() {
    for (const { id } of await store.waiting(1000))
      await workJob("grading", id, { store, grade: async (record) => reportFor(record) });
    pass(1000);
  }
  async function add(round, entrants, passedOver = []) {
    const { records } = await judge.addFiles(round.id, { entrants, passedOver });
    await gradeAll();
    return records.map(({ id }) => id);
  }
  const rows = async ({ id }) => (await judge.getRound(id)).rows;
  return {
    ...{ ...context, gradeAll, add, rows },
    scores: async (round) => (await rows(round)).map(({ candidate, score }) => [candidate, score]),
    csv: async ({ id }) => parse(textOf(await judge.roundFile(id, "csv")), { bom: true, columns: true }),
  };
}
