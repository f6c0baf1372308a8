import { expect, test } from "vitest";
import { answered } from "../../../judge/cases/case.js";
import { everyString } from "../../../judge/cases/strings.js";
import { ranked } from "../../../judge/ranks/rank.js";
import { findingsOf } from "../../../judge/reports/description.js";
import { SLOW } from "../../tiers.js";
import { gradeWith } from "./formula-runner.js";
import { graded } from "./graded.js";

const missed = ({ score }) => score.parts.filter(({ points }) => points === 0).map(({ name }) => name);

const STACK = `const loose = [-1]; let best = 0;
  for (let i = 0; i < s.length; i++) {
    if (s[i] === "(") loose.push(i);
    else if (loose.length === 1) loose[0] = i;
    else { loose.pop(); best = Math.max(best, i - loose.at(-1)); }
  }`;
const sweep = (from, step, opener) => `for (let i = ${from}, open = 0, close = 0; s[i]; i += ${step}) {
    if (s[i] === "${opener}") open++; else close++;
    if (open === close) best = Math.max(best, 2 * close); else if (close > open) open = close = 0;
  }`;
const solution = (body) => `function longestValidParentheses(s) { ${body}; return best; }`;

const ROUND = {
  "constant space": solution(`let best = 0; ${sweep(0, 1, "(")} ${sweep("s.length - 1", -1, ")")}`),
  "a stack": solution(STACK),
  "a linear program": `const s = require("fs").readFileSync(0, "utf8").trim(); ${STACK} console.log(best);`,
  "fails only on the empty string": solution(`s[0].length; ${STACK}`),
  quadratic: solution(`let best = 0; for (let from = 0; from < s.length; from++) ${sweep("from", 1, "(")}`),
  "one direction": solution(`let best = 0; ${sweep(0, 1, "(")}`),
  "return 0": solution("const best = 0"),
};

test("a round is ranked by how much each file solves", SLOW, async (context) => {
  const entries = [];
  for (const [name, source] of Object.entries(ROUND).reverse())
    entries.push({ name, report: await graded(context, "javascript", source) });
  const rows = ranked(entries).map(({ name, rank, report }) => [name, [rank, report.score.points]]);
  expect(Object.fromEntries(rows)).toEqual({
    "constant space": [1, 100],
    "a stack": [2, 100],
    "a linear program": [2, 100],
    "fails only on the empty string": [4, 95],
    quadratic: [5, 90],
    "one direction": [6, 50],
    "return 0": [7, 5],
  });
});

test.for([
  ["length", "s.length", 5],
  ["length", "s.length - (s.length % 2)", 5],
  ["length", "s[0].length * s.length", 0],
  ["segment", "s", 5],
  ["length", '2 * Math.min(s.split("(").length - 1, s.split(")").length - 1)', 35],
])("for the %s, returning %s earns %s", async ([task, answer, points], context) => {
  const suite = { name: "short", cases: everyString(6).map(answered) };
  const { score, notes } = await graded(context, "javascript", `const solve = (s) => ${answer};`, { task, suite });
  expect([score.points, /depend only on the input's length/.test(notes.join())]).toEqual([points, points < 35]);
});

test("a crash on the empty string stops no other case", async () => {
  const report = await gradeWith((n) => 10 * n, { fault: (n) => n === 0 && "crash" }, { suite: undefined });
  expect([missed(report), report.cases.total - report.cases.passed]).toEqual([["empty string"], 2]);
});

test("cases that never ran are said to be not run", async () => {
  const report = await gradeWith((n) => 10 * n, { fault: (n) => n > 6 && "crash" }, { suite: undefined });
  const [{ more }] = findingsOf(report).find(({ topic }) => topic === "cases").items;
  expect(more.at(-1)).toMatch(/^long: not run \(\d+ cases\)$/);
});

test("after one limit is met, the other parts get less time and one try", async () => {
  let waits = 0;
  const report = await gradeWith((n) => (n > 1 ? 1e12 + waits++ : n), {}, { suite: undefined });
  expect([report.verdict, report.score.points, waits]).toEqual(["time_limit_exceeded", 5, 7]);
});

test("the limit that is reported was met with the whole time allowed", async () => {
  const isSlow = (s) => s === "((()))" || s === ")";
  const report = await gradeWith((n, s) => (isSlow(s) ? 1e12 : n), {}, { suite: undefined });
  expect(report.counterexample.input).toBe("((()))");
});

test("a file that hangs on every input is given up after two parts", async () => {
  let waits = 0;
  const report = await gradeWith(() => 1e12 + waits++, {}, { suite: undefined });
  expect([report.verdict, report.score.points, waits]).toEqual(["time_limit_exceeded", 0, 3]);
});

test("the parts that a small suite cannot test are named", async () => {
  const suite = { name: "one", cases: [{ input: "()", expected: 2 }] };
  const { notes } = await gradeWith((n) => n, { fault: () => "wrong" }, { suite });
  expect(notes.join()).toContain("no case for these parts of the score: empty string, neighbours,");
});
