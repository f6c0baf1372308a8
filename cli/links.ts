import type { NewLink } from "../client/index.js";
import { linksCsv } from "../judge/reports/spreadsheet-text.js";
import { printableLine } from "../judge/text/printable.js";
import { print, printJson } from "./output.js";
import { writeOutput } from "./report-files.js";

/** Prints them, and writes them for a mail merge if that is asked for. */
export function printLinks(links: readonly NewLink[], { json, csv }: { json?: boolean; csv?: string }): void {
  for (const link of links) {
    if (json) printJson(link);
    else print(`${printableLine(link.url)}  ${printableLine(link.candidate)}`);
  }
  // Whoever can read the file can do the interviews.
  if (csv !== undefined) writeOutput("csv", csv, linksCsv(links), 0o600);
}
