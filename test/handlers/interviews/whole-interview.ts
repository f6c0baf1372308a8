import { expect } from "vitest";
import { createInterviewClient } from "../../../client/index.js";
import { readInvite, writeInvite } from "../../../judge/interviews/storage.js";
import { RIGHT, WRONG } from "../solutions.js";

const codeOf = ({ language, source }) => ({ language, source });
const PATIENCE = { interval: 250 };

/** Shortens an interview, so that no test races a clock. */
export async function leave(store, id, ms) {
  const { value, version } = await readInvite(store, id);
  const minutes = (Date.now() + ms - Date.parse(value.startedAt) - (value.shiftMs ?? 0)) / 60_000;
  if (!(await writeInvite(store, { ...value, minutes }, version))) await leave(store, id, ms);
}

/** One interview with real runs and a real grading, wherever `judge` is. It gives the invite's id. */
export async function playInterview(judge, candidate = "candidate-a") {
  const { id, url } = await judge.invite({ candidate, seed: "spring", showVerdict: true });
  expect(await (await fetch(url)).text()).toContain("Coding interview");
  const own = createInterviewClient({ url });
  const { statement, starters } = await own.start();
  expect([statement, starters?.python]).toEqual([expect.stringContaining("balanced"), expect.stringContaining("def ")]);

  const wrong = { language: "javascript", source: `${WRONG.javascript.source}\nconsole.log("loaded");` } as const;
  await own.saveDraft({ ...wrong, revision: 0 });
  const { results } = await own.run({ ...wrong, inputs: ["(()", "()"] });
  expect(results).toMatchObject([
    { input: "(()", expected: 2, actual: 0, output: "loaded\n" },
    { input: "()", expected: 2, actual: 2 },
  ]);
  const broken = await own.run({ language: "javascript", source: "function longestValidParentheses(s) {\n  (;\n}" });
  expect(broken.error).toMatchObject({ verdict: "compile_error", line: 2 });

  const right = codeOf(RIGHT.javascript);
  await own.saveDraft({ ...right, revision: 1 });
  expect((await own.run(right)).results?.map(({ actual }) => actual)).toEqual([4, 4, 0]);
  expect((await own.view()).draft).toEqual({ ...right, revision: 2 });
  await Promise.all([own.submit({ ...right, revision: 2 }), own.submit({ ...right, revision: 2 })]);
  await expect.poll(async () => (await own.view()).verdict, PATIENCE).toBe("accepted");

  const { timeline, report } = await judge.getInvite(id);
  expect(timeline.map(({ type }) => type)).toEqual(["invited", "started", "run", "run", "run", "submitted"]);
  expect((await judge.list({ candidate })).items).toMatchObject([{ id, report }]);
  expect((await judge.get(id)).timeline).toEqual(timeline);
  return id;
}

/** An interview whose time runs out with nobody there. `tick` is what makes that judge look at its deadlines. */
export async function abandonInterview(judge, store, tick = async () => {}) {
  const { id, url } = await judge.invite({ candidate: "candidate-b" });
  const own = createInterviewClient({ url });
  await own.start();
  await own.saveDraft(codeOf(WRONG.javascript));
  await leave(store, id, 0);
  await tick();
  // By its record alone, since a look at the invite would settle it.
  await expect.poll(async () => (await judge.get(id))?.report?.verdict, PATIENCE).toBe("wrong_answer");
  expect(await judge.deleteInvite(id)).toBe(true);
  expect(await judge.get(id)).toBeUndefined();
  await expect(own.view()).rejects.toMatchObject({ status: 401 });
}
