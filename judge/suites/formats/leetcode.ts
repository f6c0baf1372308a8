import { MAX_LENGTH } from "../../cases/case.js";
import { InputError } from "../../errors/input-error.js";
import { formatCount } from "../../text/quantities.js";
import type { PiecedCase } from "../generate.js";
import type { SingleFileFormat } from "./format.js";

function* lines(cases: readonly PiecedCase[]): Generator<string> {
  for (const { input } of cases) yield `"${input}"\n`;
}

/** Inputs only, since LeetCode works out the answers itself. The manifest has them in the same order. */
export const leetcode: SingleFileFormat = {
  file: "testcases.txt",
  contentType: "text/plain; charset=utf-8",
  text({ cases }) {
    if (cases.some(({ length }) => length > MAX_LENGTH)) {
      throw new InputError(
        `LeetCode takes at most ${formatCount(MAX_LENGTH)} characters; lower the longest length or use another format`,
      );
    }
    return lines(cases);
  },
};
