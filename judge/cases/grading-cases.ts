// The cases of one grading. What a seed gives in a released suite version never changes.
import { lbsl as tunedLbsl } from "../../core/index.js";
import { lbsl } from "../../core/linear.js";
import {
  answered,
  type Case,
  CORNERS,
  EXAMPLES,
  MAX_LENGTH,
  ORACLE_MAX_LENGTH,
  SUITE_VERSION,
  type SuiteVersion,
} from "./case.js";
import { createRandom } from "./random.js";
import { RUN_RULES } from "./runs.js";
import { type ShapeName, shapes } from "./shapes.js";
import { everyString, filled } from "./strings.js";

export interface CaseGroup {
  readonly name: "examples" | "exhaustive" | "random" | "long" | "suite";
  /** Shortest first. */
  readonly cases: readonly Case[];
}

/** A function takes many cases in one process; a program needs a process for each, so it gets fewer. */
export type Mode = "function" | "program";

const SHAPES: readonly [ShapeName, ...ShapeName[]] = [
  "fair-coin",
  "biased-open",
  "biased-close",
  "balanced",
  "near-balanced",
  "nested",
  "nested-runs",
  "flat",
  "all-open",
  "all-close",
  "pattern",
  "pair-then-close",
  "open-then-pair",
  "best-at-start",
  "best-in-middle",
  "best-at-end",
  "ties",
  "power-of-two-depth",
];

const SIZES = {
  function: { exhaustive: 12, random: 300, middling: 3, powers: [7, 8, 9, 10, 11, 12, 13, 14] },
  program: { exhaustive: 4, random: 18, middling: 0, powers: [8] },
} as const;

/** No seed changes these, so a test holds them against the oracle, and no grading need wait for it. */
function exhaustive(mode: Mode): Case[] {
  return everyString(SIZES[mode].exhaustive).map((input) => ({ input, expected: lbsl(input) }));
}

function randomInputs(seed: string, mode: Mode): string[] {
  return Array.from({ length: SIZES[mode].random }, (_, i) => {
    const random = createRandom(seed, "random", i);
    const shape = i % 3 === 0 ? random.pick(SHAPES) : random.pick<ShapeName>(["fair-coin", "near-balanced"]);
    return shapes[shape](random.int(SIZES[mode].exhaustive + 1, ORACLE_MAX_LENGTH), random);
  });
}

/** At the full length, the runs of version 2 find all that these do. */
const OUTDONE_BY_RUNS: readonly ShapeName[] = [
  "fair-coin",
  "biased-close",
  "pattern",
  "pair-then-close",
  "open-then-pair",
  "power-of-two-depth",
];

function runInputs(seed: string): string[] {
  return Object.entries(RUN_RULES).flatMap(([rule, fills]) =>
    fills.map((fill, i) => filled(MAX_LENGTH, (out) => fill(out, createRandom(seed, "runs", rule, i)))),
  );
}

function longInputs(seed: string, mode: Mode, version: SuiteVersion): string[] {
  const byShape = SHAPES.flatMap((shape) => {
    const random = createRandom(seed, "long", shape);
    const bounds = (version === 1 ? [500, 4000, MAX_LENGTH - 1] : [500, 4000]).slice(0, SIZES[mode].middling);
    const full = version === 1 || !OUTDONE_BY_RUNS.includes(shape) ? [MAX_LENGTH] : [];
    const lengths = [...full, ...bounds.map((bound) => random.int(bound >> 2, bound))];
    return lengths.map((length) => shapes[shape](length, random));
  });
  const byPower = SIZES[mode].powers.flatMap((power) => {
    const random = createRandom(seed, "power", power);
    const n = 2 ** power;
    return [
      ...[n - 1, n, n + 1].map((length) =>
        shapes[random.pick<ShapeName>(["balanced", "flat", "best-at-end"])](length, random),
      ),
      ...[2 * n - 2, 2 * n, 2 * n + 2].filter((l) => l <= MAX_LENGTH).map((length) => shapes.nested(length, random)),
    ];
  });
  return [...byShape, ...byPower, ...(version === 1 ? [] : runInputs(seed))];
}

/** The tuned form, which tests hold to the others, answers two million characters in a tenth of the time. */
const answeredQuickly = (input: string): Case => ({ input, expected: tunedLbsl(input) });

function shortestFirst(inputs: readonly string[], answer = answered): Case[] {
  return [...new Set(inputs)].sort((a, b) => a.length - b.length).map(answer);
}

export function gradingCases(seed: string, mode: Mode, version: SuiteVersion = SUITE_VERSION): CaseGroup[] {
  // A function gets the corners among its exhaustive cases.
  const corners =
    version > 1 && mode === "program" ? CORNERS.filter(({ length }) => length > SIZES.program.exhaustive) : [];
  return [
    { name: "examples", cases: shortestFirst([...EXAMPLES, ...corners]) },
    { name: "exhaustive", cases: exhaustive(mode) },
    { name: "random", cases: shortestFirst(randomInputs(seed, mode)) },
    { name: "long", cases: shortestFirst(longInputs(seed, mode, version), answeredQuickly) },
  ];
}
