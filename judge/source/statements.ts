import type { SyntaxNode } from "./syntax.js";
import { hasRole } from "./syntax.js";

/** More than anyone writes by hand. It bounds the work on a file that is made of nothing else. */
const MAX_STATEMENTS = 200;

/** The statements that begin with a match of `start`. Comments and strings hold none. */
export function statementsStarting(root: SyntaxNode, source: string, start: RegExp): SyntaxNode[] {
  const matches = [...source.matchAll(new RegExp(`(?<![\\w.$])(?:${start.source})`, "g"))];
  return matches.slice(0, MAX_STATEMENTS).flatMap(({ index }) => {
    for (let node = root.descendantForIndex(index); node?.startIndex === index; node = node.parent) {
      const isStatement = node.type.endsWith("_statement") || hasRole(node.parent, "block");
      if (isStatement && node.isNamed && node.childCount > 0) return [node];
    }
    return [];
  });
}
