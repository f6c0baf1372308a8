import { listedSource } from "../judge/source/notebook.js";
import { printable } from "../judge/text/printable.js";
import { colors } from "./output.js";

/** With numbered lines, and `faultyLine` marked. */
export function listing(source: string, faultyLine?: number): string {
  const { text, cellStarts } = listedSource(source);
  const lines = printable(text).trimEnd().split("\n");
  return lines
    .flatMap((line, i) => [
      ...(cellStarts.includes(i + 1) ? [colors.dim(`Cell ${cellStarts.indexOf(i + 1) + 1}`)] : []),
      `${colors.dim(String(i + 1).padStart(5))}${i + 1 === faultyLine ? colors.red(">") : " "} ${line}`.trimEnd(),
    ])
    .join("\n");
}
