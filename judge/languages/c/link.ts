// What the judge adds to the end of a C or C++ file: the call of its entry, and the report of what that gives.

import { children, descendants, field, fieldText, identifiers, type SyntaxNode } from "../../source/syntax.js";
import type { BuildRequest, Callable } from "../language.js";
import { isSentMethod } from "./sent-classes.js";

interface Member {
  readonly name: string;
  /** Whether it points to another of its own struct. */
  readonly isChild: boolean;
}

/** Neither language can list a struct's members by itself. These are the data members of the one that `fn` returns. */
function membersOfResult(root: SyntaxNode, fn: SyntaxNode): Member[] {
  const result = field(fn, "type");
  const named = result ? identifiers(result).map(({ text }) => text) : [];
  const namesOf = (struct: SyntaxNode): string[] => [
    fieldText(struct, "name"),
    struct.parent?.type === "type_definition" ? fieldText(struct.parent, "declarator") : "",
  ];
  const struct = descendants(root, "struct_specifier", "class_specifier").find(
    (one) => field(one, "body") && namesOf(one).some((name) => named.includes(name)),
  );
  if (struct === undefined) return [];
  const declarations = children(field(struct, "body")).filter(({ type }) => type === "field_declaration");
  return declarations.flatMap((one) => {
    const isChild = identifiers(one).some(({ text }) => namesOf(struct).includes(text));
    const declarators = one.childrenForFieldName("declarator").filter((node) => !node?.text.includes("("));
    return declarators
      .flatMap((node) => descendants(node, "field_identifier"))
      .map(({ text }) => ({ name: text, isChild }));
  });
}

/** A statement that reports each part of the result. LBS_TREE is in assets/tree.h. */
function reportOf(root: SyntaxNode, { node }: Callable): string {
  const members = membersOfResult(root, node);
  const [inner, after, ...more] = members.filter(({ isChild }) => isChild);
  const isPointer = field(node, "declarator")?.type === "pointer_declarator" || /_ptr\b/.test(fieldText(node, "type"));
  if (inner && after && more.length === 0 && isPointer) {
    return `LBS_TREE(${inner.name}, ${after.name})`;
  }
  if (members.length === 0) return "lbs_report(lbs_result)";
  return members.map(({ name }) => `lbs_report(lbs_result${isPointer ? "->" : "."}${name})`).join("; ");
}

export function link({ root, files, target }: BuildRequest): string {
  if (target.kind === "program") return "";
  const defined = (call: string, report: string): string => `\n#line 1 "judge"\nLBS_DEFINE_CALL(${call}, ${report})\n`;
  if (target.kind === "syntax") return defined("0", "lbs_report(lbs_result)");
  const { path, onInstance } = target.callable;
  const callee =
    onInstance || isSentMethod(path, files) ? `${path.slice(0, -1).join("::")}().${path.at(-1)}` : path.join("::");
  return defined(`${callee}(${target.convention.arguments.join(", ")})`, reportOf(root, target.callable));
}
