import { setImmediate } from "node:timers/promises";
import { createSolver } from "../../core/tuned/stream.js";
import { answered, type Case, MAX_LENGTH } from "../cases/case.js";
import { filled } from "../cases/strings.js";
import { InputError } from "../errors/input-error.js";
import { formatCount } from "../text/quantities.js";
import { sha256 } from "../text/sha256.js";
import { inputMaker, type Pieced, piecesOf } from "./input-pieces.js";
import { DEFAULT_CASES, DEFAULT_SCORED_CASES } from "./limits.js";
import { checkOptions, type Settings, type SuiteOptions } from "./options.js";
import type { Recipe } from "./plan.js";
import { seatsFor } from "./subtasks.js";
import { PLANS } from "./versions.js";

export interface SuiteCase extends Case {
  /** Its place and its shape, such as `042-nested`. Names sort in the suite's order. */
  readonly name: string;
  readonly shape: string;
  readonly length: number;
  /** Of the input, without a newline. */
  readonly sha256: string;
  /** Made afresh each time it is read, so that a suite of any size takes little memory. */
  readonly input: string;
}

export interface Suite {
  readonly settings: Settings;
  /** Shortest first, and all different. */
  readonly cases: readonly SuiteCase[];
}

export type PiecedCase = SuiteCase & Pieced;

/** A suite as the formats take it. */
export interface PiecedSuite extends Suite {
  readonly cases: readonly PiecedCase[];
}

export interface Progress {
  readonly stage: "generating" | "writing";
  /** How much of the stage is done, from 0 to 1. */
  readonly fraction: number;
  /** How many characters the stage has been through. */
  readonly characters: number;
}

export interface Watch {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

interface Chosen extends Pick<SuiteCase, "length" | "expected" | "sha256"> {
  readonly recipe: Recipe;
}

/** The linear form's stack takes many times the input's size, so the tuned form answers the stress cases. */
function answerTo(input: Buffer): number {
  if (input.length <= MAX_LENGTH) return answered(input.toString("latin1")).expected;
  const solver = createSolver();
  solver.write(input);
  return solver.end().length;
}

function named(chosen: readonly Chosen[], make: (recipe: Recipe) => Buffer): PiecedCase[] {
  const digits = Math.max(3, String(chosen.length).length);
  return chosen
    .toSorted((a, b) => a.length - b.length)
    .map(({ recipe, ...facts }, i) => ({
      name: `${String(i + 1).padStart(digits, "0")}-${recipe.shape}`,
      shape: recipe.shape,
      ...facts,
      get input(): string {
        return filled(recipe.length, recipe.fill);
      },
      pieces: (size) => piecesOf(make(recipe), size),
    }));
}

export async function piecedSuite(options: SuiteOptions, { signal, onProgress }: Watch = {}): Promise<PiecedSuite> {
  const { seed, count, maxLength, shapes, suiteVersion, task, subtasks } = checkOptions(options);
  const goal = count ?? (subtasks ? DEFAULT_SCORED_CASES : DEFAULT_CASES);
  const seats = subtasks && seatsFor(goal);
  const chosen = new Map<string, Chosen>();
  const make = inputMaker(maxLength);
  const shapesTaken = new Set<string>();
  let characters = 0;
  for (const recipe of PLANS[suiteVersion].recipes(seed, maxLength, shapes, (shape) => shapesTaken.has(shape))) {
    if (seats?.hasSeatFor(recipe) === false) continue;
    const input = make(recipe);
    const hash = sha256(input);
    if (chosen.has(hash)) continue;
    chosen.set(hash, { recipe, length: input.length, expected: answerTo(input), sha256: hash });
    shapesTaken.add(recipe.shape);
    seats?.take(recipe);
    characters += input.length;
    onProgress?.({ stage: "generating", fraction: chosen.size / goal, characters });
    // Lets a signal in, and a server's other requests.
    await setImmediate();
    signal?.throwIfAborted();
    if (chosen.size === goal) break;
  }
  if (chosen.size < (count ?? 1)) {
    throw new InputError(
      `these shapes gave only ${formatCount(chosen.size)} different cases of up to ${formatCount(maxLength)} ` +
        `characters, not ${formatCount(goal)}; ask for fewer cases, longer ones or more shapes`,
    );
  }
  return {
    settings: {
      suiteVersion,
      seed,
      count: chosen.size,
      maxLength,
      shapes,
      ...(task && { task }),
      ...(subtasks && { subtasks }),
    },
    cases: named([...chosen.values()], make),
  };
}

/** Chooses and answers the cases of a suite. Bad options throw an InputError. */
export async function generateSuite(options: SuiteOptions, watch?: Watch): Promise<Suite> {
  const suite = await piecedSuite(options, watch);
  // A caller gets plain data, which can be cloned and compared.
  for (const c of suite.cases) delete (c as Partial<Pieced>).pieces;
  return suite;
}
