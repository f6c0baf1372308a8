// For C and C++ alike.

import { applyEdits, insert, without } from "../../source/edits.js";
import type { SourceFile } from "../../source/other-files.js";
import { children, descendants, field, fieldText, type SyntaxNode } from "../../source/syntax.js";
import type { Idioms } from "../language.js";
import { missingMain } from "../missing-main.js";
import { withoutBases } from "../not-sent.js";
import type { Repair } from "../repair.js";
import { scopesIn } from "./sent-classes.js";

const UNKNOWN_MEMBER = /was not declared|undeclared|has no member|no member named/;

export const idioms: Idioms = {
  copies: /\b(?:\w{1,40}\.substr|strndup|strncpy|memcpy)\([^;\n]{0,60}\)/,
  prints: /(?:std::)?(?:(?:cout|cerr|clog)\s*<<|(?:f?printf|f?puts|putchar)\s*\()/,
  ownConsole: /(?:\(void\)\s*)?(?:(?:std::)?freopen(?:_s)?|_?getche?|clrscr)\s*\(/,
  nothing: "{}",
};

function definedScopes(root: SyntaxNode, files: readonly SourceFile[]): Set<string> {
  const definitions = descendants(root, "class_specifier", "struct_specifier", "namespace_definition");
  const own = definitions.filter((one) => field(one, "body")).map((one) => fieldText(one, "name"));
  return new Set(["std", ...own, ...scopesIn(files).keys()]);
}

/** `int Solution::f(…)`, as a site that keeps the class to itself asks for. */
const missingClass: Repair = {
  name: "missing-class",
  after: ["compile", "not_gradable"],
  apply({ source, root, outline, files, callable }) {
    const [name, ...rest] = callable?.path ?? [];
    if (name === undefined || rest.length !== 1 || definedScopes(root, files).has(name)) return undefined;
    const methods = outline.callables.filter(({ path }) => path.length === 2 && path[0] === name);
    const declarations = methods.map(({ node }) =>
      `${fieldText(node, "type")} ${fieldText(node, "declarator")};`
        .replace(new RegExp(`\\b${name}\\s*::`), "")
        .replace(/\/\/.*|\n/g, " "),
    );
    const supplied = `struct ${name} { ${[...new Set(declarations)].join(" ")} }; `;
    return {
      source: applyEdits(source, [insert(methods[0]?.node.startIndex ?? 0, supplied)]),
      note: `The class ${name} was not sent, so one was supplied.`,
      excuses: /was not declared.*\n.*\b(this->|m_)|has no member/,
    };
  },
};

const missingBase: Repair = {
  name: "missing-base",
  after: ["compile", "not_gradable"],
  apply({ source, root, files }) {
    const scopes = definedScopes(root, files);
    const isMissing = (base: SyntaxNode): boolean =>
      /^(type|qualified)_identifier$|^template_type$/.test(base.type) && !scopes.has(/\w+/.exec(base.text)?.[0] ?? "");
    const clauses = descendants(root, "base_class_clause").filter((clause) => children(clause).some(isMissing));
    const repaired = withoutBases(source, clauses, UNKNOWN_MEMBER);
    const overrides = clauses.flatMap(({ parent }) => descendants(field(parent, "body"), "virtual_specifier"));
    return repaired && { ...repaired, source: without(source, [...clauses, ...overrides]) };
  },
};

export const cRepairs: readonly Repair[] = [
  missingMain(/\b(cin|stdin|scanf)\b/, (name, node, source) =>
    /\bmain\s*\(/.test(source) ? undefined : insert(node.endIndex, ` int main() { ${name}(); return 0; }`),
  ),
];

export const cppRepairs: readonly Repair[] = [missingClass, missingBase, ...cRepairs];
