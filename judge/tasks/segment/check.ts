// Whether what a file gave is a balanced segment of its input.
import type { Span } from "../../../core/tree.js";
import { clipped } from "../../text/printable.js";
import type { Result } from "../task.js";

const SHOWN_LENGTH = 200;

export function quoted(text: string): string {
  return `"${clipped(text, SHOWN_LENGTH)}"${text.length > SHOWN_LENGTH ? ` (${text.length} characters)` : ""}`;
}

export function isBalanced(text: string): boolean {
  let depth = 0;
  for (let i = 0; i < text.length && depth >= 0; i++) depth += text[i] === "(" ? 1 : -1;
  return depth === 0;
}

/** Knuth, Morris and Pratt's search. On brackets that a submission chose, `indexOf` can take quadratic time. */
function positionOf(text: string, input: string): number {
  const borders = new Int32Array(text.length + 1);
  function extend(matched: number, character: string | undefined): number {
    let length = matched;
    while (length > 0 && text[length] !== character) length = borders[length] as number;
    return text[length] === character ? length + 1 : 0;
  }
  for (let i = 1; i < text.length; i++) borders[i + 1] = extend(borders[i] as number, text[i]);
  for (let i = 0, matched = 0; i <= input.length; matched = extend(matched, input[i++])) {
    if (matched === text.length) return i - matched;
  }
  return -1;
}

function resultOf(text: string, shown: string, span: Pick<Span, "start" | "end"> | undefined): Result {
  return { value: span && isBalanced(text) ? text.length : shown, given: { shown, text, span } };
}

export function checkText(text: string, input: string, shown = quoted(text)): Result {
  const start = positionOf(text, input);
  return resultOf(text, shown, start < 0 ? undefined : { start, end: start + text.length });
}

/** `numbers` are as the file gave them, and `end` is exclusive. */
export function checkSpan(start: number, end: number, numbers: readonly number[], input: string): Result {
  const text = input.slice(Math.max(0, start), Math.max(0, end));
  const isInside = 0 <= start && start <= end && end <= input.length;
  const shown = `[${numbers.join(", ")}], ${isInside ? `which is ${quoted(text)}` : "which is outside the input"}`;
  return resultOf(text, shown, isInside ? { start, end } : undefined);
}
