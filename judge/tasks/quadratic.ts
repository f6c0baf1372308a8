// The usual quadratic solution: from each start, scan on until the depth drops below zero.

/** Python takes several seconds for this many steps, and a compiled language a fraction of one. */
export const STEPS_TO_STOP_INTERPRETED = 1e8;
/** No machine does this many in the second or two that a judge allows. */
export const STEPS_TO_STOP_COMPILED = 1e10;

/** How many characters it looks at. Length alone does not decide that: a string of ")" takes one step for each. */
export function quadraticSteps(input: string): number {
  // For each depth of the scans under way, how many there are. A ")" ends those that are at depth 0.
  const scansAt = [0];
  let [underWay, steps] = [0, 0];
  for (let i = 0; i < input.length; i++) {
    const level = (scansAt.pop() ?? 0) + 1;
    steps += ++underWay;
    if (input[i] === "(") scansAt.push(level, 0);
    else underWay -= level;
  }
  return steps;
}
