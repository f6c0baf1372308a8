// A runner whose clock is a formula, so that no result hangs on the machine's speed.

import { lbsl } from "../../../core/index.js";
import { faultOf } from "../../../judge/failures/fault.js";
import { grade } from "../../../judge/grading/grade.js";
import { SMALL_SUITE } from "./graded.js";

const CODES = { crash: "exception", time: "time_limit", memory: "memory_limit", output: "output_limit" };
const REFERENCE_NS = 20;
/** One long case lets growth be measured as usual, and spares the test the other 8,600. */
export const QUICK_SUITE = { name: "quick", cases: [...SMALL_SUITE.cases, { input: ")".repeat(30_000), expected: 0 }] };

/**
 * `work` gives the nanoseconds of processor time of a call, from its input's length and text. `wait` gives those spent
 * waiting for a processor, `claim` what the harness reports of their sum, and `fault` what goes wrong.
 */
export function formulaRunner(work, { wait = () => 0, claim = (ns) => ns, fault = () => undefined, ...more } = {}) {
  const info = {
    toolchain: "formula",
    sandbox: "none",
    notes: [],
    mode: "function",
    entry: "f",
    checked: false,
    ...more,
  };
  let longest = 0;
  async function run({ build, inputs, fresh, timeMs = 2000 }) {
    const isOwn = build !== "reference";
    if (!isOwn && info.reference === false) throw new Error("there is no reference");
    if (isOwn && fresh) longest = 0;
    const result = { answers: [], output: "", memoryBytes: 0, notes: [] };
    for (const [s] of inputs.map((input) => input.split("\n", 1))) {
      const ran = 200 + (isOwn ? work(s.length, s) : REFERENCE_NS * s.length);
      const waited = wait(ran);
      if (isOwn) longest = Math.max(longest, s.length);
      const kind = ran > timeMs * 1e6 ? "time" : isOwn && fault(s.length, longest);
      if (kind && kind !== "wrong") {
        longest = 0;
        return { ...result, fault: faultOf(CODES[kind]) };
      }
      const usage = { ranMs: (ran + 5000 + s.length) / 1e6, waitedMs: waited / 1e6 };
      result.answers.push({
        value: kind ? -1 : lbsl(s),
        printed: `${kind ? -1 : lbsl(s)}\n`,
        ns: isOwn ? claim(ran + waited, s.length) : ran + waited,
        usage,
      });
    }
    return result;
  }
  return { open: async () => ({ status: "ready", program: { info, run, close: async () => {} } }) };
}

export function gradedBy(runner, more = {}) {
  const submission = {
    language: "javascript",
    source: "function longestValidParentheses(s) { return 0; }",
    file: "f",
    candidate: "c",
    seed: "growth",
  };
  return grade({ ...submission, suite: QUICK_SUITE, ...more }, runner);
}

export const gradeWith = (work, habits = {}, more = {}) => gradedBy(formulaRunner(work, habits), more);
export const outcomeOf = ({ verdict, growth }) => `${verdict} ${growth?.class}`;
