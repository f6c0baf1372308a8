// A few short inputs, on which the judge finds out how a file takes its input and gives its answer.

import { lbsl } from "../../../core/linear.js";
import type { Fault } from "../../failures/fault.js";
import type { Answer, Program } from "../../runners/runner.js";
import type { Task } from "../../tasks/task.js";
import type { Format } from "./format.js";

/** Their answers differ, and few mistakes miss them all. */
export const PROBES = ["()", "(()", "()(())", ")()())", "(()(())())("] as const;

export type Run =
  { readonly answer: Answer; readonly fault?: undefined } | { readonly answer?: undefined; readonly fault: Fault };

export async function runOn(program: Program, input: string): Promise<Run & { notes: readonly string[] }> {
  const { answers, fault, notes } = await program.run({ build: "timed", inputs: [input] });
  return fault ? { fault, notes } : { answer: answers[0] as Answer, notes };
}

/** How a file did on the probes, if its answers are read in one format. */
export interface Fit {
  readonly format: Format;
  readonly right: number;
  /** Its answers differ from one input to another, so it has read something of them. */
  readonly varies: boolean;
}

export function fitOf(format: Format, runs: readonly Run[]): Fit {
  const results = runs.map(({ answer }, i) => answer && format.read(answer, PROBES[i] as string));
  const right = results.filter((result, i) => result?.value === lbsl(PROBES[i] as string)).length;
  const answers = results.flatMap((one) => one?.given?.text ?? (/^"?-?\d/.test(`${one?.value}`) ? one?.value : []));
  return { format, right, varies: new Set(answers).size > 1 };
}

export const isAllRight = ({ right }: Fit): boolean => right === PROBES.length;

/** The first of those that are right most often. */
export function bestFit(formats: readonly Format[], runs: readonly Run[]): Fit {
  return formats.map((format) => fitOf(format, runs)).reduce((best, fit) => (fit.right > best.right ? fit : best));
}

/** The task that the file answers in place of its own: rightly every time, or mostly while its own answers never are. */
export function otherTaskOf(own: Fit, others: readonly Format[], runs: readonly Run[]): Task | undefined {
  const best = bestFit([own.format, ...others], runs);
  const isPlain = isAllRight(best) || (own.right === 0 && best.right > PROBES.length / 2);
  return isPlain && best.format.task !== own.format.task ? best.format.task : undefined;
}
