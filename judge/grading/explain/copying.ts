// Names the commonest way to be quadratic without knowing it: a copy of part of a string, in a loop.
import type { Reading } from "../../readings/reading.js";
import type { Growth } from "../../schema/report.js";
import { holds, withoutComments, withRole, withSyntax } from "../../source/syntax.js";
import { clipped } from "../../text/printable.js";

/** Copying takes well under this many nanoseconds for each square of the length. A loop of the solution's own takes more. */
const MOST_COPYING_NS = 0.25;
/** Enough for any solution, and few enough to compare each with each. */
const MOST_LOOPS = 50;

/** Undefined unless the source copies in a loop, and the time is what such copies would take. */
export async function diagnoseCopying({ language, source }: Reading, { points }: Growth): Promise<string | undefined> {
  const { copies } = language.idioms;
  const top = points.at(-1);
  if (copies === undefined || top === undefined || (1e6 * top.ms) / top.size ** 2 > MOST_COPYING_NS) return undefined;
  return withSyntax(language.grammar, source, (root) => {
    const code = withoutComments(source, root);
    const loops = withRole(root, "countedLoop", "otherLoop").slice(0, MOST_LOOPS);
    // Where one loop is in another, that may be the cause.
    if (loops.some((outer) => loops.some((inner) => inner.id !== outer.id && holds(outer, inner)))) return undefined;
    for (const loop of loops) {
      const { startIndex, endIndex } = loop.childForFieldName("body") ?? loop;
      const copy = copies.exec(code.slice(startIndex, endIndex));
      if (copy === null) continue;
      const line = code.slice(0, startIndex + copy.index).split("\n").length;
      return `It copies inside a loop: ${clipped(copy[0], 60)} on line ${line} takes time in proportion to what it copies. Keep positions in the loop, and copy once at the end.`;
    }
    return undefined;
  });
}
