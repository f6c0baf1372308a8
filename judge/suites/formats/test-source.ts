import { readAsset } from "../../installation/assets.js";
import type { PiecedCase, PiecedSuite } from "../generate.js";

/** The line of a template that the cases replace. */
const PLACEHOLDER = /^.*check\("placeholder".*\n/m;

export interface TestSource {
  /** In the assets folder, or for a task other than `length` in that task's folder there. */
  readonly template: string;
  readonly comment: "//" | "#";
  /** Lines that call `check(name, expected, input)`, which is also what the reader of these files looks for. */
  row(c: PiecedCase): Iterable<string>;
}

export function* testSource(
  { settings, cases }: PiecedSuite,
  { template, comment, row }: TestSource,
): Generator<string> {
  const { suiteVersion, seed, count, maxLength, shapes, task } = settings;
  const [head = "", tail = ""] = readAsset(`suites/assets/${task ? `${task}/` : ""}${template}`).split(PLACEHOLDER);
  yield `${comment} From lbs-judge: suite version ${suiteVersion}, ${count} cases of up to ${maxLength} characters.\n`;
  // Even a comment is read: by Java for \u escapes, by Python for "coding:", by Vitest for "@vitest-environment".
  yield `${comment} Seed, URL-encoded: ${encodeURIComponent(seed)}\n`;
  yield `${comment} Shapes: ${shapes.join(",")}\n${comment}\n`;
  yield head;
  for (const c of cases) yield* row(c);
  yield tail;
}
