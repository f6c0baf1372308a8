import type { FoundSegment, Solver } from "../../client/views.js";
import { lbsSpan } from "../../core/span.js";
import * as spec from "../../core/spec.js";
import { createRandom } from "../../judge/cases/random.js";
import { MAX_LENGTH } from "../../judge/rules/limits.js";
import { clipped } from "../../judge/text/printable.js";
import type { Check } from "./check.js";
import { expectRefused, expectSame } from "./check.js";

/** Within the burst that the default throttle on AWS allows each route. */
const SHORT_CASES = 16;

/** The spec is cubic, so it answers the short ones. The linear algorithm answers one of the greatest length. */
function casesOf(seed: string): { s: string; expected: FoundSegment }[] {
  const random = createRandom(seed, "check");
  const flips = (length: number): string => Array.from({ length }, () => random.pick(["(", ")"])).join("");
  const short = ["", ")(", "()(()", ...Array.from({ length: SHORT_CASES }, () => flips(random.int(2, 40)))].map((s) => {
    const length = spec.lbsl(s);
    const start = [...s, ""].findIndex((_, i) => spec.parse(s.slice(i, i + length)) !== undefined);
    return { s, span: { length, start, end: start + length } };
  });
  const long = flips(MAX_LENGTH);
  return [...short, { s: long, span: lbsSpan(long) }].map(({ s, span }) => ({
    s,
    expected: { ...span, segment: s.slice(span.start, span.end) },
  }));
}

interface SolverCheckOptions {
  readonly seed: string;
  /** Of the length's check and the segment's. */
  readonly names: readonly [string, string];
  readonly advice: string;
  /** False for a release before 0.4.0. */
  readonly takesLists: boolean;
}

export function solverChecks(solver: Solver, { seed, names, advice, takesLists }: SolverCheckOptions): Check[] {
  const cases = casesOf(seed);
  const inputs = cases.map(({ s }) => s);
  async function compare(
    ask: (s: string) => Promise<unknown>,
    askMany: (inputs: string[]) => Promise<unknown[]>,
    pick: (answer: FoundSegment) => unknown,
  ): Promise<void> {
    for (const { s, expected } of cases) expectSame(`its answer for "${clipped(s, 40)}"`, await ask(s), pick(expected));
    await expectRefused("a stray character", ask("(x)"), 400);
    if (!takesLists) return;
    const all = cases.map(({ expected }) => pick(expected));
    expectSame("its answer for a list", await askMany(inputs), all);
  }
  return [
    { name: names[0], advice, run: () => compare(solver.lbsl, solver.lbslMany, ({ length }) => length) },
    { name: names[1], advice, run: () => compare(solver.lbs, solver.lbsMany, (segment) => segment) },
  ];
}
