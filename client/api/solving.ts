// What the solver takes. The server and the clients refuse a string in the same words.
// It imports no package, since the lbsl function bundles it.

import { StrayCharacterError } from "../../core/validate.js";
import { MAX_INPUT_LENGTH } from "./limits.js";

export interface InputProblem {
  readonly status: 400 | 413;
  readonly detail: string;
  /** For programs: the `index` in a list, and a stray `character` with its `position`. */
  readonly members: Readonly<Record<string, string | number>>;
}

export const counted = (count: number): string => count.toLocaleString("en-US");

export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === "object") return Array.isArray(value) ? "an array" : "an object";
  return `a ${typeof value}`;
}

/** Why a value cannot be solved, if it cannot. It is `s`, or else the item of `inputs` at `index`. */
export function problemWith(value: unknown, index?: number): InputProblem | undefined {
  const position = typeof value === "string" ? value.search(/[^()]/) : 0;
  if (position < 0 && (value as string).length <= MAX_INPUT_LENGTH) return undefined;

  const [name, members] = index === undefined ? ['"s"', {}] : [`inputs[${index}]`, { index }];
  if (typeof value !== "string") {
    return { status: 400, detail: `${name} must be a string, not ${kindOf(value)}`, members };
  }
  if (value.length > MAX_INPUT_LENGTH) {
    const detail = `${name} may have up to ${counted(MAX_INPUT_LENGTH)} characters, not ${counted(value.length)}`;
    return { status: 413, detail, members };
  }
  const { message, character } = new StrayCharacterError(value, position);
  const detail = index === undefined ? message : `${name}: ${message}`;
  return { status: 400, detail, members: { ...members, character, position } };
}
