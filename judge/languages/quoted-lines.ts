// A compiler quotes the file that it was given, with the judge's edits in it. The candidate must see their own lines.
import { type Fault, faultOf } from "../failures/fault.js";

/** What stands before a quoted line: nothing, or its number and a bar. */
const GUTTER = /^ *\d* \|[ |]{0,3}$|^$/;
/** The line under a quote, which points into it. */
const POINTER = /^([ \d]*\|)?[ \t]*[\^-]/;
const PLACE = /(\bsolution\.\w+:(\d+):)(\d+)/gi;

/** Where a column of the edited line is in the original. Inside an edit, that is where the edit starts. */
function originalColumn(edited: string, original: string, column: number): number {
  if (original.endsWith(edited.slice(column))) return column + original.length - edited.length;
  let same = 0;
  while (same < column && edited[same] === original[same]) same++;
  return same;
}

/** `compiled` is `source` with edits that moved no line. */
export function withOwnLines(fault: Fault, source: string, compiled: string): Fault {
  if (fault.code !== "does_not_compile") return fault;
  const [originals, editeds] = [source.split("\n"), compiled.split("\n")];
  const lines = fault.detail.split("\n");
  const cited = new Set(
    [...fault.detail.matchAll(/\bsolution\.\w+:(\d+)|^ *(\d+) \|/gim)].map(([, a, b]) => Number(a ?? b) - 1),
  );
  for (const row of cited) {
    const [original, edited] = [originals[row], editeds[row]];
    if (original === undefined || !edited?.trim() || original === edited) continue;
    for (const [i, line] of lines.entries()) {
      const gutter = line.slice(0, -edited.length);
      if (!line.endsWith(edited) || !GUTTER.test(gutter)) continue;
      lines[i] = gutter + original;
      const below = lines[i + 1] ?? "";
      const at = (POINTER.exec(below)?.[0].length ?? 0) - 1;
      if (at < gutter.length) continue;
      const column = originalColumn(edited, original, at - gutter.length);
      lines[i + 1] = below.slice(0, gutter.length) + " ".repeat(column) + below.slice(at);
    }
  }
  const detail = lines.join("\n").replace(PLACE, (place, start, line, column) => {
    const [original, edited] = [originals[line - 1], editeds[line - 1]];
    return original === undefined || edited === undefined
      ? place
      : start + (1 + originalColumn(edited, original, column - 1));
  });
  return faultOf(fault.code, { ...fault, detail });
}
