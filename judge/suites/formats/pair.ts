import type { PiecedCase } from "../generate.js";
import { aroundInput } from "../input-pieces.js";
import type { SuiteFile } from "./format.js";

/** The empty string is one newline: a program that reads a line would fail on a file of no bytes. */
function* inputLine(c: PiecedCase): Generator<string> {
  yield* aroundInput("", c, "\n");
}

/** A case as the standard input and output of a program. */
export function pair(
  folder: string,
  c: PiecedCase,
  answerExtension: "out" | "ans",
  answer: Iterable<string> = [`${c.expected}\n`],
): SuiteFile[] {
  return [
    { path: `${folder}/${c.name}.in`, text: inputLine(c) },
    { path: `${folder}/${c.name}.${answerExtension}`, text: answer },
  ];
}
