import { applyEdits, replace } from "../../source/edits.js";
import { children, descendants, fieldText, type SyntaxNode } from "../../source/syntax.js";
import type { Idioms } from "../language.js";
import { notSentNotes } from "../not-sent.js";
import type { Repair } from "../repair.js";

export const idioms: Idioms = {
  copies: /\b\w{1,40}\.substring\([^;\n]{0,60}\)/,
  prints: /System\.(?:out|err)\.(?:print|format)\w*\(|\w+(?:\.stream\(\))?\.forEach\((?:\w+ -> )?System\.out\b/,
  ownConsole: /System\.set(?:In|Out)\(/,
  nothing: "{}",
};

/** A base class, an interface or an annotation that the compiler does not know. */
const missingTypes: Repair = {
  name: "missing-types",
  after: ["compile", "not_gradable"],
  repeats: true,
  apply({ source, root, symptom }) {
    const errors = symptom.detail.matchAll(/symbol: +class (\w+)|package (\w+)\S* does not exist/g);
    const unknown = new Set([...errors].map(([, type, packageName]) => type ?? packageName));
    const isUnknown = (node: SyntaxNode): boolean => node.text.split(/\W+/).some((word) => unknown.has(word));
    const clauses = descendants(root, "superclass", "super_interfaces").filter(isUnknown);
    const all = descendants(root, "annotation", "marker_annotation");
    const annotations = all.filter((one) => unknown.has(fieldText(one, "name").split(".")[0]));
    if (clauses.length + annotations.length === 0) return undefined;

    const types = (clause: SyntaxNode): SyntaxNode[] =>
      clause.type === "superclass" ? children(clause) : children(children(clause)[0]);
    const kept = (clause: SyntaxNode): string => {
      const known = types(clause).filter((type) => !isUnknown(type));
      return known.length > 0 ? `implements ${known.map(({ text }) => text.replace(/\s+/g, " "))}` : "";
    };
    const overrides = clauses.length > 0 ? all.filter(({ text }) => text === "@Override") : [];
    const edits = [
      ...clauses.map((clause) => replace(clause, kept(clause))),
      ...[...annotations, ...overrides].map((one) => replace(one, "")),
    ];
    const names = [
      ...clauses
        .flatMap(types)
        .filter(isUnknown)
        .map(({ text }) => text),
      ...annotations.map((one) => `@${fieldText(one, "name")}`),
    ];
    return {
      source: applyEdits(source, edits),
      note: notSentNotes(names).join(),
      excuses: /symbol: +(method|variable [A-Z])|constructor Object/,
    };
  },
};

export const repairs: readonly Repair[] = [missingTypes];
