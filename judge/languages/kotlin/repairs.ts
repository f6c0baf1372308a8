import { applyEdits, replace, without } from "../../source/edits.js";
import { children, descendants, identifiers, mentions, type SyntaxNode } from "../../source/syntax.js";
import type { Idioms } from "../language.js";
import { notSentNotes } from "../not-sent.js";
import type { Repair } from "../repair.js";
import { childOf, OWNERS } from "./outline.js";
import { importing } from "./source.js";

export const UNKNOWN_NAME = /unresolved reference '(\w+)'/g;

export const idioms: Idioms = {
  copies: /\b\w{1,40}\.(?:substring|drop|dropLast|take|slice)\([^\n]{0,60}\)/,
  prints: /(?:System\.(?:out|err)\.)?print(?:ln|f)?\(/,
  ownConsole: /System\.set(?:In|Out)\(/,
  nothing: "Unit",
};

const OF_ANY = /^(toString|equals|hashCode)$/;

/** The `override` of each member of a class or a file whose name passes `test`. */
function overridesIn(owner: SyntaxNode | null, test: (name: string) => boolean): SyntaxNode[] {
  const members = children(childOf(owner ?? undefined, "class_body") ?? owner);
  const chosen = members.filter((member) => test(/\b(?:fun|va[lr]) +(\w+)/.exec(member.text)?.[1] ?? ""));
  return chosen.flatMap((member) => children(childOf(member, "modifiers"))).filter(({ text }) => text === "override");
}

/** The compiler sees these only once it knows all of a class's bases, or in a method that was pasted alone. */
const idleOverrides: Repair = {
  name: "idle-overrides",
  after: ["compile", "not_gradable"],
  apply({ source, root, symptom }) {
    const idle = new Set([...symptom.detail.matchAll(/'(\w+)' overrides nothing/g)].map(([, name]) => name));
    const ofMembers = descendants(root, ...OWNERS).flatMap((owner) => overridesIn(owner, (name) => idle.has(name)));
    const overrides = [...ofMembers, ...overridesIn(root, () => true)];
    if (overrides.length === 0) return undefined;
    return { source: without(source, overrides), note: "What it overrides was not sent, so `override` was left out." };
  },
};

/** A base class, an interface or an annotation that the compiler does not know. */
const missingTypes: Repair = {
  name: "missing-types",
  after: ["compile", "not_gradable"],
  repeats: true,
  apply({ source, root, symptom }) {
    const unknown = new Set([...symptom.detail.matchAll(UNKNOWN_NAME)].map(([, name]) => name));
    const isUnknown = (node: SyntaxNode): boolean =>
      identifiers(descendants(node, "user_type")[0] ?? node).some(({ text }) => unknown.has(text));
    const lists = descendants(root, "delegation_specifiers").filter((list) => children(list).some(isUnknown));
    const annotations = descendants(root, "annotation").filter(isUnknown);
    if (lists.length + annotations.length === 0) return undefined;

    const edits = lists.flatMap((list) => {
      const known = children(list).filter((type) => !isUnknown(type));
      const colon = known.length === 0 && list.previousSibling?.type === ":" ? [replace(list.previousSibling, "")] : [];
      return [...colon, replace(list, known.map(({ text }) => text.replace(/\s+/g, " ")).join())];
    });
    const bare = lists.filter((list) => children(list).every(isUnknown));
    const overrides = bare.flatMap((list) => overridesIn(list.parent, (name) => !OF_ANY.test(name)));
    const names = [...lists.flatMap(children).filter(isUnknown), ...annotations].map(({ text }) => text);
    return {
      source: applyEdits(source, [...edits, ...[...annotations, ...overrides].map((one) => replace(one, ""))]),
      note: notSentNotes(names).join(),
      excuses: /unresolved reference/,
    };
  },
};

/** LeetCode imports all of java.util, whose ArrayDeque has a stack's methods. */
const javaDeque: Repair = {
  name: "java-deque",
  after: ["compile", "not_gradable"],
  apply({ source, root, symptom }) {
    const lacksMethod = /unresolved reference '(push|pop|peek|poll|offer)(First|Last)?'|mismatch.*\b(Deque|Queue)</;
    if (
      !lacksMethod.test(symptom.detail) ||
      !mentions(root, ["ArrayDeque"]) ||
      /import java\.util\.(\*|ArrayDeque)/.test(source)
    ) {
      return undefined;
    }
    return {
      source: applyEdits(source, [importing(root, ["java.util.ArrayDeque"])]),
      note: "ArrayDeque was taken to be Java's.",
    };
  },
};

/** Before Kotlin 1.7, the max() of nothing was null. */
const nullableMax: Repair = {
  name: "nullable-max",
  after: ["crash"],
  apply({ source, symptom }) {
    const repaired = source.replace(/\.(max|min)(?=\(\)\s{0,40}\?[:.])/g, ".$1OrNull");
    if (!symptom.detail.includes("NoSuchElementException") || repaired === source) return undefined;
    return {
      source: repaired,
      note: "It expects null from max() or min() of nothing, as before Kotlin 1.7, and was given that.",
    };
  },
};

export const repairs: readonly Repair[] = [missingTypes, idleOverrides, javaDeque, nullableMax];
