// Whether a grading and the default suite catch every wrong mutant of some right solutions, on every seed.
// The mutants run in this process, on the very cases that `lbs judge` and `lbs suite` use.
// Arguments: --set first|second, --seeds N, --search N for its long inputs, --suite-version N, and --only TEXT for some solutions.
import { parseArgs } from "node:util";
import { type Case, checkSuiteVersion, SUITE_VERSION } from "../judge/cases/case.js";
import { gradingCases, type Mode } from "../judge/cases/grading-cases.js";
import { generateSuite } from "../judge/suites/generate.js";
import { FIRST_SET } from "./mutants/first-set.js";
import { KINDS, type Mutant, mutantsOf, unchanged } from "./mutants/mutate.js";
import { searchCases } from "./mutants/search.js";
import { SECOND_SET } from "./mutants/second-set.js";
import { printTable, printTarget } from "./table.js";

const { values: flags } = parseArgs({
  options: {
    set: { type: "string", default: "first" },
    seeds: { type: "string", default: "100" },
    search: { type: "string", default: "600" },
    only: { type: "string", default: "" },
    "suite-version": { type: "string", default: String(SUITE_VERSION) },
  },
});
const solutions = { first: FIRST_SET, second: SECOND_SET }[flags.set];
if (solutions === undefined) throw new Error("--set is first or second");
const suiteVersion = checkSuiteVersion(Number(flags["suite-version"]));
const seeds = Array.from({ length: Number(flags.seeds) }, (_, i) => String(i + 1));

function fails(solve: Mutant["solve"], { input, expected }: Case): boolean {
  try {
    const answer = solve(input);
    return answer !== expected && (answer !== undefined || input.length <= 64);
  } catch {
    return true;
  }
}

/** The case that catches it moves to the front, since the next mutant is much like this one. */
function catches(cases: Case[], solve: Mutant["solve"]): Case | undefined {
  const at = cases.findIndex((one) => fails(solve, one));
  if (at > 0) cases.unshift(...cases.splice(at, 1));
  return at < 0 ? undefined : cases[0];
}

/** One source of cases. Those that every seed has are kept apart, and need be run only once. */
async function sourceOf(name: string, casesOf: (seed: string) => Promise<Case[]>) {
  const first = await casesOf("0");
  let shared = new Set(first.map(({ input }) => input));
  const bySeed: Case[][] = [];
  for (const seed of seeds) {
    const cases = await casesOf(seed);
    shared = new Set(cases.map(({ input }) => input).filter((input) => shared.has(input)));
    bySeed.push(cases);
  }
  const common = first.filter(({ input }) => shared.has(input));
  const own = bySeed.map((cases) => cases.filter(({ input }) => !shared.has(input)));
  return { name, common, own, shared, missed: [] as Mutant[] };
}

const graded = (mode: Mode) => async (seed: string) =>
  gradingCases(seed, mode, suiteVersion).flatMap(({ cases }) => cases);
const sources = [
  await sourceOf("a function's grading", graded("function")),
  await sourceOf("a program's grading", graded("program")),
  await sourceOf("the default suite", async (seed) =>
    (await generateSuite({ seed, suiteVersion })).cases.map(({ input, expected }) => ({ input, expected })),
  ),
];
const search = searchCases(Number(flags.search));
const isEverywhere = ({ input }: Case): boolean => sources.every(({ shared }) => shared.has(input));
const everywhere = sources[0]?.common.filter(isEverywhere) ?? [];
for (const source of sources) source.common = source.common.filter((one) => !isEverywhere(one));

const counts = new Map(KINDS.map((kind) => [kind, { made: 0, wrong: 0 }]));

/** Gives whether it is wrong, and notes each source of cases that lets it through. */
function tryMutant(name: string, mutant: Mutant): boolean {
  const { change, solve } = mutant;
  if (catches(everywhere, solve)) return true;
  const unsure = sources.filter(({ common }) => !catches(common, solve));
  // What the cases themselves show to be wrong counts too, whether or not the search would find it.
  const witness = unsure.length === sources.length ? search.find((one) => fails(solve, one)) : undefined;
  if (unsure.length === sources.length && witness === undefined) return false;
  for (const one of unsure) {
    const missedOn = one.own.findIndex((cases) => !catches(cases, solve));
    if (missedOn < 0) continue;
    one.missed.push(mutant);
    const shown = (witness ?? search.find((each) => fails(solve, each)))?.input ?? "";
    console.error(
      `${one.name} misses it on seed ${seeds[missedOn]}: ${name}: ${change}; wrong on ${shown.slice(0, 30)} (${shown.length})`,
    );
  }
  return true;
}

for (const [name, source] of Object.entries(solutions).filter(([name]) => name.includes(flags.only))) {
  console.error(name);
  if (catches(search, unchanged(source))) throw new Error(`"${name}" is wrong as it stands`);
  for (const family of mutantsOf(source)) {
    for (const mutant of family) {
      const count = counts.get(mutant.kind) as { made: number; wrong: number };
      count.made++;
      // No input can reach a larger limit without reaching this one, so the rest of the family are not made.
      if (!tryMutant(name, mutant)) break;
      count.wrong++;
    }
  }
}

printTable(
  `Mutants of the ${flags.set} set that some one of ${seeds.length} seeds lets through, in suite version ${suiteVersion}`,
  ["Change", "Made", "Wrong", ...sources.map(({ name }) => `Missed by ${name}`)],
  [...counts].map(([kind, { made, wrong }]) => [
    kind,
    made,
    wrong,
    ...sources.map(({ missed }) => missed.filter((one) => one.kind === kind).length),
  ]),
);
for (const { name, missed } of sources)
  printTarget(`${name} catches every wrong mutant on every seed`, missed.length === 0, `${missed.length} missed`);
