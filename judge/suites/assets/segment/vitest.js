// Put solution.js or solution.ts beside this file, exporting longestBalancedSegment, and run: npx vitest run
// It returns the segment as a string. Any of several equally long segments is right.
import { expect, test } from "vitest";
import * as solution from "./solution";

const solve = solution.longestBalancedSegment ?? solution.default?.longestBalancedSegment ?? solution.default;
if (typeof solve !== "function") throw new Error("solution.js or solution.ts must export longestBalancedSegment");

function isBalanced(segment) {
  let depth = 0;
  for (const character of segment) {
    depth += character === "(" ? 1 : -1;
    if (depth < 0) return false;
  }
  return depth === 0;
}

function check(name, length, input) {
  const shown = input.length <= 80 ? `"${input}"` : `${input.length} characters`;
  test(name, () => {
    const segment = solve(input);
    expect(segment, shown).toBeTypeOf("string");
    expect(input.includes(segment), `the answer stands in ${shown}`).toBe(true);
    expect(isBalanced(segment), `the answer for ${shown} is balanced`).toBe(true);
    expect(segment.length, `the answer's length for ${shown}`).toBe(length);
  });
}

check("placeholder", 0, "");
