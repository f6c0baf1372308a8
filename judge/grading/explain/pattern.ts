// Where a solution's answers are wrong, in one sentence. Each clause is a claim that was tried on every case.

import type { Answer } from "../../runners/runner.js";
import type { Outcome } from "../../tasks/task.js";
import { clipped } from "../../text/printable.js";
import { formatCount } from "../../text/quantities.js";
import { type Facts, factsOf, type Trait, traits } from "./traits.js";

/** "Only when" says little of a trait that nearly every case has. */
const MOST_COMMON = 0.9;
/** Fewer failures than this fit some trait by chance. */
const FEWEST_FAILURES = 3;

const isWrong = ({ value, expected }: Outcome): boolean => value !== expected;

function theOnly<T>(values: readonly T[]): T | undefined {
  return values.every((value) => value === values[0]) ? values[0] : undefined;
}

const shown = (value: Answer["value"]): string => clipped(`${value}`, 40);

/** What the wrong answers have in common, to follow "it". */
function manner(wrong: readonly Outcome[]): string | undefined {
  const value = theOnly(wrong.map((one) => one.value));
  if (value === null) return "is right unless it crashes";
  if (value !== undefined) return `is right unless it answers ${shown(value)}`;
  const errors = wrong.map((one) => (typeof one.value === "number" ? one.value - one.expected : Number.NaN));
  const error = theOnly(errors);
  if (error) return `is either right or exactly ${Math.abs(error)} too ${error > 0 ? "high" : "low"}`;
  if (errors.every((by) => by < 0)) return "is never too high";
  return errors.every((by) => by > 0) ? "is never too low" : undefined;
}

/** A bound that the failures keep to. It is taken from them, so it counts only where it parts right from wrong. */
function bounds(wrong: readonly Facts[]): Trait[] {
  const measures = [
    ["the input's length", ({ input }: Facts) => input.length],
    ["the right answer", ({ expected }: Facts) => expected],
    ["the depth of nesting", ({ depth }: Facts) => depth],
  ] as const;
  return measures.flatMap(([name, measure]) => {
    const values = wrong.map(measure).sort((a, b) => a - b);
    const [least, most] = [values[0] as number, values.at(-1) as number];
    return [
      { words: `${name} is at least ${least}`, holds: (facts: Facts) => measure(facts) >= least },
      { words: `${name} is at most ${most}`, holds: (facts: Facts) => measure(facts) <= most },
    ];
  });
}

/** Which inputs fail, to follow "wrong". */
function place(outcomes: readonly Outcome[]): string | undefined {
  const all = outcomes.map(factsOf);
  const wrong = all.filter((_, i) => isWrong(outcomes[i] as Outcome));
  const right = all.filter((_, i) => !isWrong(outcomes[i] as Outcome));
  if (right.length === 0) return "every time";
  if (wrong.length < FEWEST_FAILURES) return `only on ${wrong.map(({ input }) => `"${input}"`).join(" and ")}`;

  const necessary = traits.filter(({ holds }) => wrong.every(holds));
  const pairs = necessary.flatMap((a, i) =>
    necessary
      .slice(i + 1)
      .map((b) => ({ words: `${a.words} and ${b.words}`, holds: (f: Facts) => a.holds(f) && b.holds(f) })),
  );
  const exact = [...necessary, ...bounds(wrong), ...pairs].find(({ holds }) => !right.some(holds));
  if (exact) return `exactly when ${exact.words}`;

  const share = ({ holds }: Trait): number => all.filter(holds).length / all.length;
  const [rarest] = necessary.filter((one) => share(one) <= MOST_COMMON).sort((a, b) => share(a) - share(b));
  if (rarest) return `only when ${rarest.words}`;
  const isSufficient = (one: Trait): boolean =>
    wrong.filter(one.holds).length >= FEWEST_FAILURES && !right.some(one.holds);
  const [widest] = traits.filter(isSufficient).sort((a, b) => share(b) - share(a));
  return widest && `whenever ${widest.words}`;
}

/** Undefined if nothing is wrong, or nothing is true of all that is. */
export function patternOf(outcomes: readonly Outcome[]): string | undefined {
  const wrong = outcomes.filter(isWrong);
  if (wrong.length === 0) return undefined;
  const opening = `On all ${formatCount(outcomes.length)} short cases, it`;
  const constant = theOnly(outcomes.map(({ value }) => value));
  // Where an answer is more than a number, its value is only the length that it stands for.
  const isNumeric = outcomes.every(({ given }) => given === undefined);
  if (constant !== undefined && isNumeric)
    return `${opening} ${constant === null ? "crashes" : `answers ${shown(constant)}`}.`;
  const [how, where] = [isNumeric && manner(wrong), place(outcomes)];
  const clauses = [how, where && `is wrong ${where}`].filter(Boolean);
  return clauses.length > 0 ? `${opening} ${clauses.join(", and ")}.` : undefined;
}
