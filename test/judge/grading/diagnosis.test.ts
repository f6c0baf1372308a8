import { expect, test } from "vitest";
import { firstQuick, SLOW } from "../../tiers.js";
import { graded, gradedFile } from "./graded.js";

const STACK = (start, onEmpty) => `const stack = ${start}; let best = 0;
  for (let i = 0; i < s.length; i++) {
    if (s[i] === "(") { stack.push(i); continue; }
    stack.pop();
    if (stack.length === 0) { ${onEmpty} } else best = Math.max(best, i - stack[stack.length - 1]);
  }
  return best;`;
const COUNTERS = (between, order = "[...s]") => `let l = 0, r = 0, best = 0;
  for (const c of ${order}) { c === "(" ? l++ : r++; if (l === r) best = Math.max(best, 2 * r); else if (r > l) l = r = 0; }
  ${between}
  for (const c of [...s].reverse()) { c === "(" ? l++ : r++; if (l === r) best = Math.max(best, 2 * l); else if (l > r) l = r = 0; }
  return best;`;
const PAIRS = (onStray) => `let open = 0, n = 0, best = 0;
  for (const c of s) { if (c === "(") open++; else if (open > 0) { open--; best = Math.max(best, (n += 2)); } else { ${onStray} } }
  return best;`;

const diagnosisOf = async (context, body) => {
  const source = `function longestValidParentheses(s) { ${body} }`;
  const report = await graded(context, "javascript", source, { measure: false });
  expect(report.counterexample).toBeDefined();
  return report.diagnosis;
};

firstQuick([
  ["counts all matched pairs", PAIRS("")],
  ["joins balanced runs", PAIRS("n = 0;")],
  ["only adjacent", 'let n = 0; for (let i = 1; i < s.length; i++) if (s[i - 1] + s[i] === "()") n += 2; return n;'],
  ["left to right", COUNTERS("return best;")],
  ["right to left", COUNTERS("", "[]")],
  ["not reset between", COUNTERS("")],
  ["not restored", STACK("[-1]", "")],
  ["starts with no base", STACK("[]", "stack.push(i);")],
  [
    "side by side",
    `const at = []; return Math.max(0, ...[...s].map((c, i) => c === "(" ? !at.push(i) : at.length && i + 1 - at.pop()));`,
  ],
  ["crashes on the empty string", `s[0].length; ${STACK("[-1]", "stack.push(i);")}`],
  ["mishandles the empty string", `if (!s) return -1; ${STACK("[-1]", "stack.push(i);")}`],
  ["half the length", STACK("[-1]", "stack.push(i);").replace("return best", "return best / 2")],
])("names the mistake: %s", async ([words, body], context) => {
  expect(await diagnosisOf(context, body)).toContain(words);
});

test.for([
  ["wrong_answer/string.js", "as an integer"],
  ["wrong_answer/last-not-longest.go", "ends at the last character"],
  ["wrong_answer/program.py", "only adjacent"],
  ["runtime_error/empty-string.py", "crashes on the empty string"],
])("names the mistake in %s", SLOW, async ([path, words], context) => {
  expect((await gradedFile(context, path)).diagnosis).toContain(words);
});

test.for([
  ["differs from a known mistake on one exhaustive case", `if (s === "(((((())))))") return 0; ${PAIRS("")}`],
  ["differs from it only past 12 characters", `if (s.length > 40) return 0; ${PAIRS("")}`],
  ["crashes on more than the empty string", `s[1].length; ${STACK("[-1]", "stack.push(i);")}`],
  ["is wrong only on long input", STACK("[-1]", "stack.push(i);").replace("return best", "return best % 256")],
])("says nothing of one that %s", SLOW, async ([, body], context) => {
  expect(await diagnosisOf(context, body)).toBeUndefined();
});

test("a memory error on every input is not blamed on the empty string", SLOW, async (context) => {
  const report = await gradedFile(context, "runtime_error/reads-before-start.c");
  expect([report.counterexample.input, report.diagnosis]).toEqual(["", undefined]);
});
