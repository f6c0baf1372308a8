// A target holds syntax nodes, which cannot be sent to a remote runner. This names it by its place in the outline.
import type { Outline, Target } from "../languages/language.js";
import { PROGRAM_ENTRY } from "../schema/submission.js";
import { entryName } from "./claims.js";

export type TargetRef =
  | { readonly kind: "function"; readonly name: string; readonly callable: number; readonly convention: number }
  | Exclude<Target, { kind: "function" }>;

export function referTo(target: Target, { callables }: Outline): TargetRef {
  if (target.kind !== "function") return target;
  const { kind, callable, convention } = target;
  const places = { callable: callables.indexOf(callable), convention: callable.conventions.indexOf(convention) };
  return { kind, name: entryName(callable), ...places };
}

/** `outline` is of the same source as the one that the reference was made from. */
export function resolveTarget(ref: TargetRef, { callables }: Outline): Target {
  if (ref.kind !== "function") return ref;
  const callable = callables[ref.callable];
  const convention = callable?.conventions[ref.convention];
  if (!callable || !convention || entryName(callable) !== ref.name)
    throw new Error(`the runner did not find ${ref.name}: it may be of another version than the judge`);
  return { kind: "function", callable, convention };
}

export const nameOf = (ref: TargetRef): string => (ref.kind === "function" ? ref.name : PROGRAM_ENTRY);
