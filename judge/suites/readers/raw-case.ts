/** A case as a file gives it, before anything is checked. */
export interface RawCase {
  /** Where a person finds it, such as `cases.jsonl, line 3`. */
  readonly where: string;
  readonly input: string;
  /** As it was written. Absent only in a format that has no answers. */
  readonly answer?: unknown;
}

/** The lines that hold something, each with its number. */
export function numberedLines(text: string): { line: string; number: number }[] {
  return text
    .split(/\r\n?|\n/)
    .map((line, i) => ({ line, number: i + 1 }))
    .filter(({ line }) => line.trim() !== "");
}
