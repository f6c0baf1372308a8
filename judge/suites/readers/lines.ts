import { looksLikeInput, looksLikeNumber } from "./names.js";
import { numberedLines, type RawCase } from "./raw-case.js";

/** Whether its first line is an input. */
export function isLines(text: string): boolean {
  return /^\s*["“]/.test(text) || looksLikeInput(/\S.*/.exec(text)?.[0]);
}

/** An input on each line, as in LeetCode's custom tests. A number on the next line is its answer. */
export function lineCases(text: string, path: string): RawCase[] {
  const rawCases: RawCase[] = [];
  for (const { line, number } of numberedLines(text)) {
    const last = rawCases.at(-1);
    if (last && last.answer === undefined && looksLikeNumber(line)) rawCases.splice(-1, 1, { ...last, answer: line });
    else rawCases.push({ where: `${path}, line ${number}`, input: line });
  }
  return rawCases;
}
