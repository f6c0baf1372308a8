// How many of the wrong solutions the default suite catches, beside random cases of the same count.
import { type Case, MAX_LENGTH } from "../judge/cases/case.js";
import { gradingCases } from "../judge/cases/grading-cases.js";
import { createRandom } from "../judge/cases/random.js";
import { missedBy, wrongSolutions } from "../judge/tasks/mistakes.js";
import { coinCases, defaultCases } from "./strength/measure.js";
import { printTable, printTarget, type Row } from "./table.js";
import { mean } from "./timing.js";

const SEEDS = Array.from({ length: 100 }, (_, i) => String(i + 1));
const TOTAL = wrongSolutions("length").length;

type Cases = (seed: string, suite: readonly Case[]) => readonly Case[];

const OURS: Readonly<Record<string, Cases>> = {
  "the default suite": (_, suite) => suite,
  // The long cases go first, which spares most wrong solutions the thousands of short ones.
  "the cases of `lbs judge`": (seed) =>
    gradingCases(seed, "function")
      .toReversed()
      .flatMap(({ cases }) => cases),
};

const RANDOM: Readonly<Record<string, Cases>> = {
  "fair coin, any length up to 30,000"(seed, suite) {
    const random = createRandom(seed, "baseline lengths");
    const lengths = suite.map(() => random.int(0, MAX_LENGTH));
    return coinCases(seed, lengths);
  },
  "fair coin, the suite's own lengths"(seed, suite) {
    const lengths = suite.map(({ input }) => input.length);
    return coinCases(seed, lengths);
  },
};

const results = Object.entries({ ...OURS, ...RANDOM }).map(([name, cases]) => ({
  name,
  cases,
  missesBySeed: [] as string[][],
}));
for (const seed of SEEDS) {
  const suite = await defaultCases(seed);
  for (const { cases, missesBySeed } of results)
    missesBySeed.push(missedBy(cases(seed, suite), "length").map(({ sentence }) => sentence));
}

printTable(
  `Wrong solutions caught, of ${TOTAL}, over seeds 1 to ${SEEDS.length}`,
  ["Cases", "Mean", "Fewest", "Most", "Seeds that catch all"],
  results.map(({ name, missesBySeed }): Row => {
    const caught = missesBySeed.map((missed) => TOTAL - missed.length);
    const whole = caught.filter((count) => count === TOTAL).length;
    return [name, mean(caught).toFixed(1), Math.min(...caught), Math.max(...caught), whole];
  }),
);
for (const { name, missesBySeed } of results.filter(({ name }) => name in OURS)) {
  const missed = [...new Set(missesBySeed.flat())];
  printTarget(`every seed catches all with ${name}`, missed.length === 0, `missed: ${missed.join("; ") || "none"}`);
}
