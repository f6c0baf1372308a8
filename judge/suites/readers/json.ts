import { InputError } from "../../errors/input-error.js";
import { clipped } from "../../text/printable.js";
import { GENERATOR } from "../manifest.js";
import { documentCases, field, holdsCases, type KeyPath, LIST_NAMES, paired, rawCaseOf } from "./document.js";
import { INPUT_NAMES } from "./names.js";
import { type Parsed, parseJson, type Unparsed } from "./parse-json.js";
import { numberedLines, type RawCase } from "./raw-case.js";

const COMMENT = /^\s*\/\//;
/** The first that is neither blank nor a comment. */
const FIRST_LINE = /^[ \t]*(?!\/\/)\S.*/m;

function placeIn(path: string, keyPath: KeyPath): string {
  const keys = keyPath.filter((key, i) => i > 0 || field({ [key]: true }, LIST_NAMES) === undefined);
  return [path, ...keys.map((key) => (typeof key === "number" ? `case ${key + 1}` : `"${clipped(key, 60)}"`))].join(
    ", ",
  );
}

function casesIn(value: unknown, path: string): RawCase[] {
  const rows = field(value, LIST_NAMES) ?? value;
  if (field(value, ["generator"]) === GENERATOR && Array.isArray(rows) && field(rows[0], INPUT_NAMES) === undefined) {
    throw new InputError(`${path} describes a suite, but holds no inputs; give the folder that it is in`);
  }
  const rawCases = documentCases(value, (keyPath) => placeIn(path, keyPath));
  if (rawCases.length > 0 || Array.isArray(rows)) return rawCases;
  throw new InputError(`${path} must be a list of cases, or have one under "cases"`);
}

function parsedLines(text: string): { number: number; row: Parsed }[] {
  return numberedLines(text)
    .filter(({ line }) => !COMMENT.test(line))
    .map(({ line, number }) => ({ number, row: parseJson(line) }));
}

/** Whether a value is meant as one case, even a faulty one, and not as a list of them. */
function isCase(value: unknown): boolean {
  return Array.isArray(value) ? typeof value[0] === "string" : !holdsCases(value);
}

function notJson(path: string, { problem, line, column }: Unparsed): InputError {
  return new InputError(`${path}, line ${line}, column ${column} is not JSON: ${problem}`);
}

/** A case on each line; or one document, which is a list of cases or an object that holds one. The text tells which. */
export function jsonCases(text: string, path: string): RawCase[] {
  const firstLine = FIRST_LINE.exec(text)?.[0];
  if (firstLine === undefined) return [];
  const first = parseJson(firstLine);
  if ("value" in first && isCase(first.value)) {
    const lines = parsedLines(text).map(({ number, row }) => {
      if ("problem" in row) throw notJson(path, { ...row, line: number });
      return { number, value: row.value };
    });
    const pairs = lines.length === 2 ? paired(lines[0]?.value, lines[1]?.value) : undefined;
    return pairs ? casesIn(pairs, path) : lines.map(({ number, value }) => rawCaseOf(value, `${path}, line ${number}`));
  }
  const document = parseJson(text);
  if ("problem" in document) throw notJson(path, document);
  return casesIn(document.value, path);
}
