import { applyEdits, replace } from "../../source/edits.js";
import { children, descendants, fieldText, type SyntaxNode } from "../../source/syntax.js";
import type { Idioms } from "../language.js";
import { notSentNotes } from "../not-sent.js";
import type { Repair } from "../repair.js";

export const idioms: Idioms = {
  copies: /\b\w{1,40}(?:\.Substring\([^;\n]{0,60}\)|\[[^\]\n]{0,60}\.\.[^\]\n]{0,60}\])/,
  prints: /(?:System\.)?(?:Diagnostics\.)?(?:Console(?:\.Error|\.Out)?|Debug|Trace)\.Write(?:Line)?\(/,
  ownConsole: /(?:System\.)?Console\.(?:ReadKey|SetIn|SetOut|Clear)\(/,
  nothing: "{}",
};

/** A base class, an interface or an attribute that the compiler does not know. */
const missingTypes: Repair = {
  name: "missing-types",
  after: ["compile", "not_gradable"],
  repeats: true,
  apply({ source, root, symptom }) {
    const unknown = new Set([...symptom.detail.matchAll(/CS0246: [^'\n]*'(\w+)/g)].map(([, name]) => name));
    const isUnknown = (node: SyntaxNode): boolean => node.text.split(/\W+/).some((word) => unknown.has(word));
    const lists = descendants(root, "base_list").filter(isUnknown);
    // One unknown attribute means a test framework, of whose many the compiler's message shows only some.
    const attributes = descendants(root, "attribute").some(isUnknown) ? descendants(root, "attribute_list") : [];
    if (lists.length + attributes.length === 0) return undefined;
    function known(list: SyntaxNode): string {
      const kept = children(list).filter((type) => !isUnknown(type));
      return kept.length > 0 ? `: ${kept.map(({ text }) => text.replace(/\s+/g, " "))}` : "";
    }
    const members = lists.flatMap(({ parent }) => descendants(parent, "modifier", "explicit_interface_specifier"));
    const inherited = members.filter((one) => one.text === "override" || isUnknown(one));
    const edits = [
      ...lists.map((list) => replace(list, known(list))),
      ...[...attributes, ...inherited].map((one) => replace(one, "")),
    ];
    const names = [
      ...lists
        .flatMap(children)
        .filter(isUnknown)
        .map(({ text }) => text),
      ...attributes.flatMap(children).map((one) => `[${fieldText(one, "name")}]`),
    ];
    return {
      source: applyEdits(source, edits),
      note: notSentNotes(names).join(),
      excuses: lists.length > 0 ? /CS0103: [^'\n]*'[A-Z_]|CS1729|CS0117/ : undefined,
    };
  },
};

export const repairs: readonly Repair[] = [missingTypes];
