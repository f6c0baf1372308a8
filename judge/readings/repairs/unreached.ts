// A demo, a test, another attempt or a declaration that fails, and that the solution does not use.

import { type FailedReading, listed, type Repair } from "../../languages/repair.js";
import { groupByEach } from "../../lists/group-by.js";
import { without } from "../../source/edits.js";
import { children, field, hasRole, lineOf, type SyntaxNode } from "../../source/syntax.js";
import { declaredBy, usedBy } from "../names.js";

const OWN_TEST = /^(w?main|_tmain|test\w*|\w*(Test|TEST|_test)\w*|Benchmark\w*|Example\w*)$/;

/** What stands beside `node`, and beside each class or namespace around it. */
function partsAround(node: SyntaxNode): SyntaxNode[] {
  const parts: SyntaxNode[][] = [];
  for (let [inner, outer] = [node, node.parent]; outer !== null; [inner, outer] = [outer, outer.parent]) {
    if (hasRole(outer, "block")) parts.push(children(outer).filter(({ id }) => id !== inner.id));
  }
  return parts.flat();
}

function unreachedFrom(entry: SyntaxNode, parts: readonly SyntaxNode[]): SyntaxNode[] {
  const declaring = groupByEach(parts, declaredBy);
  const reached = new Set([entry]);
  for (const node of reached) {
    for (const name of usedBy(node)) {
      for (const part of declaring.get(name) ?? []) reached.add(part);
      declaring.delete(name);
    }
  }
  return parts.filter((part) => !reached.has(part) && !hasRole(part, "directive"));
}

/** After a stray bracket or indent, the rest of the solution stands around it. */
function mayBeCutShort({ source, root, callable }: FailedReading, parts: readonly SyntaxNode[]): boolean {
  const count = (mark: string): number => source.split(mark).length;
  const isLoose = (part: SyntaxNode): boolean => !field(part, "body") && /^(\s{2,}|\t)?return\b/m.test(part.text);
  const looseReturn = parts.some((part) => declaredBy(part).length === 0 && isLoose(part));
  return Boolean(callable?.node.hasError) || (root.hasError && count("{") !== count("}")) || looseReturn;
}

/** An attribute that was left behind would attach itself to the next item. */
function withAttributes(parts: readonly SyntaxNode[], dropped: ReadonlySet<SyntaxNode>): SyntaxNode[] {
  let isDropped = false;
  return parts.toReversed().filter((part) => {
    isDropped = dropped.has(part) || (isDropped && part.type === "attribute_item");
    return isDropped;
  });
}

export const unreached: Repair = {
  name: "unreached",
  after: ["compile", "crash", "not_gradable"],
  repeats: true,
  apply(failed) {
    const { source, callable, symptom, isProgram } = failed;
    // A program's crash is its own, wherever it is.
    if (callable === undefined || (symptom.kind === "crash" && (isProgram || !symptom.onLoad))) return undefined;
    const parts = partsAround(callable.node);
    if (mayBeCutShort(failed, parts)) return undefined;
    const cited = [...symptom.detail.matchAll(/\bsolution\.\w+:(\d+)/gi)].map(([, line]) => Number(line));
    const lines = [...new Set([...cited, symptom.line ?? 0])];
    const isCited = (part: SyntaxNode): boolean =>
      lines.some((line) => lineOf(part) <= line && line <= part.endPosition.row + 1);
    const isOwnTest = (part: SyntaxNode): boolean => declaredBy(part).some((name) => OWN_TEST.test(name));

    const unused = unreachedFrom(callable.node, parts);
    // A linker cites no line.
    if (!unused.some(/undefined reference/.test(symptom.detail) ? isOwnTest : isCited)) return undefined;
    const dropped = unused.filter((part) => isCited(part) || isOwnTest(part));
    const where = listed(dropped.map(lineOf).sort((a, b) => a - b));
    return {
      source: without(source, withAttributes(parts, new Set(dropped))),
      note: `Code that the solution does not use, such as a demo or a test, failed and was left out: from line ${where}.`,
    };
  },
};
