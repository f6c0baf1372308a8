import type { Counterexample } from "../../schema/report.js";
import { formatCount } from "../../text/quantities.js";
import type { Palette } from "./palette.js";

/** The longest input that is shown whole. */
const WHOLE_LENGTH = 72;
const MAX_PIECES = 6;

/** A long input as its repeats, such as `"("×300 ")"×300`. */
function abbreviated(input: string): { text: string; isWhole: boolean } {
  const pieces = input.split(/((.{1,6}?)\2{7,})/).flatMap((part, i, parts) => {
    if (i % 3 === 2 || part === "") return [];
    const unit = parts[i + 1] as string;
    if (i % 3 === 1) return [`"${unit}"×${formatCount(part.length / unit.length)}`];
    return [part.length > 24 ? `"${part.slice(0, 24)}…"` : `"${part}"`];
  });
  const text = [...pieces.slice(0, MAX_PIECES), ...(pieces.length > MAX_PIECES ? ["…"] : [])].join(" ");
  return { text, isWhole: !text.includes("…") };
}

/** The input, and under it where the right segment lies, and the file's own if it gave one. */
export function inputText(
  { input, start, end, actualSpan, shrunkFrom }: Counterexample,
  id: string,
  { green, red, dim }: Palette,
): string {
  const shrunk = shrunkFrom === undefined ? "" : dim(`  (shrunk from ${formatCount(shrunkFrom)} characters)`);
  if (input === "") return `""  ${dim("(the empty string)")}`;
  if (input.length <= WHOLE_LENGTH) {
    const marked = `"${input.slice(0, start)}${green(input.slice(start, end))}${input.slice(end)}"${shrunk}`;
    const underline = (span: { start: number; end: number } | undefined, colour: typeof red, label: string) =>
      span && span.end > span.start
        ? [`${" ".repeat(span.start + 1)}${colour("^".repeat(span.end - span.start))} ${dim(label)}`]
        : [];
    const right = underline({ start, end }, green, "the longest balanced segment");
    return [marked, ...right, ...underline(actualSpan, red, "the segment that it gave")].join("\n");
  }
  const { text, isWhole } = abbreviated(input);
  const segment =
    end === start ? "" : `; the longest balanced segment is from ${formatCount(start)} to ${formatCount(end)}`;
  const whole = isWhole ? [] : [dim(`All of it: lbs show ${id} --input`)];
  return [text + shrunk, `${formatCount(input.length)} characters${segment}`, ...whole].join("\n");
}
