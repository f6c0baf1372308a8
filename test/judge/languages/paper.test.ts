import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { SLOW } from "../../tiers.js";
import { graded, outcome } from "../grading/graded.js";

const example = (name) => readFileSync(`examples/paper/${name}.hs`, "utf8");

test.for([
  ["spec", "length", "too_slow"],
  ["linear", "length", "accepted"],
  ["linear", "segment", "accepted"],
])("the paper's %s, asked for the %s, is %s", SLOW, async ([name, task, verdict], context) => {
  expect(outcome(await graded(context, "haskell", example(name), { task, measure: "class" }))).toBe(verdict);
});

test("docs/algorithm.md quotes the examples as they are", () => {
  const blocks = [...readFileSync("docs/algorithm.md", "utf8").matchAll(/```haskell\n([^`]*)```/g)];
  expect(blocks).toHaveLength(2);
  for (const [i, name] of ["spec", "linear"].entries()) {
    for (const paragraph of blocks[i][1].split("\n\n")) expect(example(name)).toContain(paragraph);
  }
});
