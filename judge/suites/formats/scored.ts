// What a problem with subtasks has on any judge: a validator, and sample submissions that are filed under their scores.

import { readAsset } from "../../installation/assets.js";
import { byteLengths } from "../../tasks/length/long-mistakes.js";
import type { Model } from "../../tasks/length/methods.js";
import { allPairs, oneSweep } from "../../tasks/length/short-mistakes.js";
import { wrongPlace } from "../../tasks/segment/mistakes.js";
import type { PiecedCase } from "../generate.js";
import type { Settings } from "../options.js";
import type { Subtask } from "../subtasks.js";
import type { SuiteFile } from "./format.js";

/** On an input of up to the first length, the quadratic sample is quick under any Python. From the second, it is slow even under PyPy. */
const [QUICK_LENGTH, SLOW_LENGTH] = [1000, 30_000];

/** Undefined if that depends on the judge's machine. */
type Passes = (cases: readonly PiecedCase[]) => boolean | undefined;

const right: Passes = () => true;
const answersAs =
  ({ answer }: Model): Passes =>
  (cases) =>
    cases.every(({ input, expected }) => answer(input) === expected);

const quadratic: Passes = (cases) => {
  if (cases.some(({ length }) => length >= SLOW_LENGTH)) return false;
  return cases.every(({ length }) => length <= QUICK_LENGTH) || undefined;
};

/** By their paths in the assets' submissions folder. */
const OF_LENGTH: Readonly<Record<string, Passes>> = {
  "accepted/stack_of_sizes.py": right,
  "accepted/two_sweeps.cpp": right,
  "wrong_answer/all_pairs.py": answersAs(allPairs),
  "wrong_answer/one_sweep.py": answersAs(oneSweep),
  "wrong_answer/byte_lengths.cpp": answersAs(byteLengths),
  "time_limit_exceeded/every_suffix.py": quadratic,
};

const OF_SEGMENT: Readonly<Record<string, Passes>> = {
  "accepted/leftmost.py": right,
  "accepted/rightmost.py": right,
  "wrong_answer/wrong_place.py": (cases) => !cases.some(wrongPlace.failsOn),
  "time_limit_exceeded/every_suffix.py": quadratic,
};

/** One whose score is not certain is left out, and so is a faulty one that these cases would give every point. */
export function scoredSamples({ task }: Settings, subtasks: readonly Subtask<PiecedCase>[]): SuiteFile[] {
  const [assets, samples] = task === "segment" ? ["segment/kattis", OF_SEGMENT] : ["kattis", OF_LENGTH];
  return Object.entries(samples).flatMap(([path, passes]) => {
    const text = [readAsset(`suites/assets/${assets}/submissions/${path}`)];
    if (passes === right) return [{ path: `submissions/${path}`, text }];
    const results = subtasks.map(({ cases }) => passes(cases));
    if (results.includes(undefined) || !results.includes(false)) return [];
    const score = subtasks.reduce((sum, { points }, i) => sum + (results[i] ? points : 0), 0);
    return [{ path: `submissions/partially_accepted/${score}_${path.split("/")[1]}`, text }];
  });
}

export function subtaskValidator(path: string, { maxLength }: Settings): SuiteFile {
  const text = readAsset("suites/assets/subtasks/validate.py");
  return { path, text: [text.replace("MAX_LENGTH = 30000", `MAX_LENGTH = ${maxLength}`)] };
}
