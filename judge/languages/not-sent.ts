// What a file needs from its project, and was sent without.

import type { Fault } from "../failures/fault.js";
import { faultOf } from "../failures/fault.js";
import { without } from "../source/edits.js";
import { descendants, lineOf, type SyntaxNode } from "../source/syntax.js";
import { listed, type Repair, type Repaired, type Symptom } from "./repair.js";

export function notSentNotes(names: readonly string[]): string[] {
  return names.length > 0 ? [`Not sent with the file, and left out: ${listed(names)}.`] : [];
}

/**
 * Makes a review for a file that is part of a project. A function or a type that the compiler does not know may be in
 * another of its files; an unknown variable is a slip. `isInProject` may depend on the name.
 * The groups of `unknownName` catch the name in an error.
 */
export function excuseNotSent(
  source: string,
  isInProject: boolean | ((name: string) => boolean),
  unknownName: RegExp,
): (fault: Fault) => Fault {
  return (fault) => {
    const names = [...fault.detail.matchAll(unknownName)].map((groups) => groups.slice(1).find(Boolean) ?? "");
    const mayBeElsewhere = (name: string): boolean =>
      /^[A-Z]/.test(name) || ["(", "<", "::", "!", "."].some((after) => source.includes(name + after));
    const fits = typeof isInProject === "function" ? names.every(isInProject) : isInProject;
    if (!fits || fault.kind !== "compile" || names.length === 0 || !names.every(mayBeElsewhere)) return fault;
    return faultOf("name_not_sent", { ...fault, subject: listed(names) });
  };
}

/** The file without base classes that it does not define. `root` is the class that every class extends, if any. */
export function withoutBases(source: string, bases: SyntaxNode[], excuses: RegExp, root = ""): Repaired | undefined {
  if (bases.length === 0) return undefined;
  const [note = ""] = notSentNotes(bases.map(({ text }) => text.replace(/^:\s*/, "")));
  return { source: without(source, bases, root), note, excuses };
}

/** Leaves out a decorator that the file failed at, if `isUnknown` says so of the error. */
export function decoratorRepair(isUnknown: (symptom: Symptom) => boolean): Repair {
  return {
    name: "decorators",
    after: ["compile", "crash", "not_gradable"],
    repeats: true,
    apply({ source, root, symptom }) {
      const all = descendants(root, "decorator");
      const nameOf = ({ text }: SyntaxNode): string => /\w+/.exec(text)?.[0] ?? "";
      const failed = all.find((one) => lineOf(one) === symptom.line);
      if (failed === undefined || !isUnknown(symptom)) return undefined;
      const name = `@${nameOf(failed)}`;
      const namesakes = all.filter((one) => nameOf(one) === nameOf(failed));
      return {
        source: without(source, namesakes),
        note: `The decorator ${name} could not be run, and was left out.`,
        doubt: `it ran without its decorator ${name}`,
      };
    },
  };
}
