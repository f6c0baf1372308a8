// A file may define its solution several times over. Each definition is then read as if it stood alone.
import type { Callable } from "../../languages/language.js";
import type { Repair } from "../../languages/repair.js";
import { without } from "../../source/edits.js";
import { holds, type SyntaxNode } from "../../source/syntax.js";

/** Equal for two definitions of one function, and not for two overloads. */
export function identityOf({ path, signature = "" }: Callable): string {
  return `${path.join(".")}(${signature})`;
}

/** The largest piece of the file that holds `node` and not `kept`: its class too, if that is defined again. */
function outermostWithout(node: SyntaxNode, kept: SyntaxNode): SyntaxNode {
  let piece = node;
  for (let { parent } = piece; parent !== null && !holds(parent, kept); { parent } = piece) piece = parent;
  return piece;
}

/** The source with one definition of each function: the nearest to `solution`. */
export function withOneAttempt(source: string, solution: Callable, all: readonly Callable[]): string {
  const { startIndex, endIndex } = solution.node;
  // A helper is more often above the function that it serves.
  const gap = ({ node }: Callable): number => Math.max(startIndex - node.endIndex, 2 * (node.startIndex - endIndex));
  const nearest = new Map(all.toSorted((a, b) => gap(b) - gap(a)).map((one) => [identityOf(one), one]));
  const others = all.flatMap((one) => {
    const kept = nearest.get(identityOf(one)) ?? one;
    return kept === one ? [] : [outermostWithout(one.node, kept.node)];
  });
  return without(
    source,
    others.filter((node) => !holds(node, solution.node)),
  );
}

/** Where a language lets the last definition replace the others, a wrong last one stays wrong. */
export const attempts: Repair = {
  name: "attempts",
  after: ["compile", "not_gradable", "slow"],
  apply({ source, outline, callable }) {
    const namesakes = outline.callables.filter((one) => callable && identityOf(one) === identityOf(callable));
    if (namesakes.length < 2) return undefined;
    return { source, note: `${callable?.path.join(".")} is defined more than once, so each was graded alone.` };
  },
};
