import { readFileSync } from "node:fs";
import type { SubmissionRequest } from "../../client/index.js";

const example = (language: SubmissionRequest["language"], path: string): SubmissionRequest => ({
  language,
  source: readFileSync(`examples/${path}`, "utf8"),
  seed: "spring",
});

export const RIGHT = {
  javascript: example("javascript", "right/two-sweeps.js"),
  typescript: example("typescript", "right/table.ts"),
  python: example("python", "right/stack.py"),
};

export const WRONG = {
  javascript: example("javascript", "wrong/one-sweep.js"),
  python: example("python", "wrong/all-pairs.py"),
};

/** The judge takes the first of these, which is wrong. The second is right, and needs `--entry mine`. */
export const TWO_NAMES = `${WRONG.javascript.source}
function mine(s) {
  const open = [-1];
  let best = 0;
  for (let i = 0; i < s.length; i++) {
    if (s[i] === "(") open.push(i);
    else if (open.length === 1) open[0] = i;
    else if (open.pop() >= 0) best = Math.max(best, i - open.at(-1));
  }
  return best;
}
`;
