import type { Repair } from "../../languages/repair.js";

const NUMBERED = /^([ \t]*(\d{1,5})(?:[.:)]| *[|│])?)([ \t]*)(.*)$/;
/** Of the lines that hold anything. A title may stand above them. */
const LEAST_SHARE = 0.7;

interface Numbered {
  readonly number: number;
  readonly gutter: string;
  readonly space: string;
  readonly code: string;
}

function split(line: string): Numbered | undefined {
  const [, gutter, number, space = "", code = ""] = NUMBERED.exec(line) ?? [];
  return gutter === undefined ? undefined : { number: Number(number), gutter, space, code };
}

export const lineNumbers: Repair = {
  name: "line-numbers",
  after: ["compile", "not_gradable"],
  apply({ source }) {
    const lines = source.split("\n");
    const parts = lines.map(split);
    const numbered = parts.filter((part) => part !== undefined);
    const rising = numbered.filter(({ number }, i) => number === (numbered[i - 1]?.number ?? number - 1) + 1);
    const filled = lines.filter((line) => line.trim() !== "");
    if (rising.length < Math.max(2, LEAST_SHARE * filled.length)) return undefined;

    // Indents are even, so their parity tells numbers padded to one width from numbers that push the code along.
    const withCode = numbered.filter(({ code }) => code !== "");
    const isPadded = new Set(withCode.map(({ gutter, space }) => (gutter + space).length % 2)).size === 1;
    const indentOf = ({ gutter, space }: Numbered): string => (isPadded ? " ".repeat(gutter.length) : "") + space;
    const hasTabs = withCode.some(({ space }) => space.includes("\t"));
    const indented = (part: Numbered): string => (hasTabs ? part.space : indentOf(part)) + part.code;
    // Where layout is syntax, the code must come back to the margin.
    const margin = withCode.reduce(
      (least, part) => Math.min(least, indented(part).search(/\S/)),
      Number.POSITIVE_INFINITY,
    );
    return {
      source: lines.map((line, i) => (parts[i] ? indented(parts[i]).slice(margin) : line)).join("\n"),
      note: "Line numbers that were pasted with the code were left out.",
    };
  },
};
