// For JavaScript and TypeScript alike.
import { children, descendants, fieldText } from "../../source/syntax.js";
import type { Idioms } from "../language.js";
import { decoratorRepair, withoutBases } from "../not-sent.js";
import type { Repair } from "../repair.js";

export const idioms: Idioms = {
  prints: /console\.\w+\(|process\.std(?:out|err)\.write\(|\w+\.forEach\(\(?\w+\)? => console\./,
  nothing: "{}",
};

const missingBase: Repair = {
  name: "missing-base",
  after: ["crash", "not_gradable"],
  apply({ source, root }) {
    const definitions = descendants(root, "class_declaration", "abstract_class_declaration", "function_declaration");
    const defined = new Set(definitions.map((one) => fieldText(one, "name")));
    const bases = descendants(root, "class_heritage").flatMap((heritage) => {
      const [first] = children(heritage);
      return first?.type === "extends_clause"
        ? children(first).slice(0, 1)
        : first?.type === "implements_clause"
          ? []
          : (first ?? []);
    });
    const missing = bases.filter(({ text }) => !defined.has(text) && !(text in globalThis));
    return withoutBases(source, missing, /\b(this|super|\(intermediate value\))\.\w+ is not a function/, "Object");
  },
};

/** No engine here runs decorators. */
export const repairs: readonly Repair[] = [
  missingBase,
  decoratorRepair(({ detail }) => detail.startsWith("SyntaxError")),
];
