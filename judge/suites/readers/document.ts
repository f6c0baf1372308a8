// The cases in a parsed JSON or YAML document, however it groups them.
import { InputError } from "../../errors/input-error.js";
import { clipped } from "../../text/printable.js";
import { ANSWER_NAMES, INPUT_NAMES, looksLikeInput, looksLikeNumber, OTHER_NUMBER, plainName } from "./names.js";
import type { RawCase } from "./raw-case.js";

/** The keys and indexes that lead to a value. */
export type KeyPath = readonly (string | number)[];

export const LIST_NAMES = ["cases", "tests", "testcases"];
/** A YAML alias can make a document hold itself. */
const MAX_DEPTH = 100;

function entriesOf(value: unknown): [string, unknown][] {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? Object.entries(value) : [];
}

/** The value under the first of `names` that is there. */
export function field(value: unknown, names: readonly string[]): unknown {
  const fields = new Map(entriesOf(value).map(([key, inner]) => [plainName(key), inner]));
  return names.map((name) => fields.get(name)).find((found) => found !== undefined);
}

/** Some suites give a list of arguments, or give them by name. */
function soleArgument(given: unknown): unknown {
  const values = Array.isArray(given) ? given : entriesOf(given).map(([, inner]) => inner);
  return field(given, ["s"]) ?? (values.length === 1 ? values[0] : given);
}

function partsOf(row: unknown): { input?: unknown; answer?: unknown } {
  if (Array.isArray(row)) return row.length === 2 ? { input: soleArgument(row[0]), answer: soleArgument(row[1]) } : {};
  const sole = (test: (value: unknown, key: string) => boolean): unknown => {
    const found = entriesOf(row).filter(([key, value]) => test(value, key));
    return found.length === 1 ? found[0]?.[1] : undefined;
  };
  const named = field(row, ANSWER_NAMES);
  const answer =
    named === undefined ? sole((value, key) => looksLikeNumber(value) && !OTHER_NUMBER.test(plainName(key))) : named;
  const unnamed = (): unknown => sole(looksLikeInput) ?? sole((value) => value === "");
  const input = field(row, INPUT_NAMES) ?? (answer === undefined ? undefined : unnamed());
  return { input: soleArgument(input), answer: soleArgument(answer) };
}

export function rawCaseOf(row: unknown, place: string): RawCase {
  const name = field(row, ["name"]);
  const where = typeof name === "string" ? `${place} (${clipped(name, 60)})` : place;
  const { input, answer } = partsOf(row);
  if (typeof input !== "string") {
    throw new InputError(`${where} has no input string; write a case as {"input": "(()", "expected": 2}`);
  }
  if (answer === undefined) throw new InputError(`${where} has no answer; give it under "expected"`);
  return { where, input, answer };
}

function isSurelyCase(row: unknown): boolean {
  const { input, answer } = partsOf(row);
  if (looksLikeNumber(answer)) return input === "" || looksLikeInput(input);
  return !Array.isArray(row) && looksLikeInput(input);
}

/** A list of inputs and a list of their answers, as pairs. */
export function paired(inputs: unknown, answers: unknown): unknown[][] | undefined {
  if (!Array.isArray(inputs) || !Array.isArray(answers) || inputs.length !== answers.length) return undefined;
  const isParallel = inputs.map(soleArgument).some(looksLikeInput) && answers.every(looksLikeNumber);
  return isParallel ? inputs.map((input, i) => [input, answers[i]]) : undefined;
}

/** The cells of a column as pandas writes it: an object whose keys are row numbers. */
const cellsOf = (column: unknown): [string, unknown][] => entriesOf(column).filter(([key]) => /^\d+$/.test(key));

/** An object of columns, as pairs. A column with no usual name is told by its contents, if only one can be meant. */
function pairedColumns(value: unknown): unknown[][] | undefined {
  const sole = (test: (cell: unknown, name: string) => boolean): unknown => {
    const found = entriesOf(value).filter(([name, column]) =>
      cellsOf(column).some(([, cell]) => test(cell, plainName(name))),
    );
    return found.length === 1 ? found[0]?.[1] : undefined;
  };
  const inputs = field(value, INPUT_NAMES) ?? sole(looksLikeInput);
  const answers = field(value, ANSWER_NAMES) ?? sole((cell, name) => looksLikeNumber(cell) && !OTHER_NUMBER.test(name));
  const byRow = new Map(cellsOf(answers));
  if (byRow.size === 0 || inputs === answers || cellsOf(inputs).length === 0) return paired(inputs, answers);
  return cellsOf(inputs).map(([row, input]) => [input, byRow.get(row)]);
}

interface Found {
  readonly row: unknown;
  readonly keyPath: KeyPath;
}

/** Everything in a list of cases must be one, or a group of them. Elsewhere, only what surely is one counts. */
function rowsIn(value: unknown, keyPath: KeyPath): Found[] {
  if (keyPath.length > MAX_DEPTH) throw new InputError(`it is nested over ${MAX_DEPTH} deep`);
  const members: [string | number, unknown][] = Array.isArray(value) ? [...value.entries()] : entriesOf(value);
  if (members.some(([key]) => looksLikeInput(key))) {
    return members.map(([key, answer]) => ({ row: [key, answer], keyPath: [...keyPath, key] }));
  }
  const pairs = pairedColumns(value);
  if (pairs) return pairs.map((row, i) => ({ row, keyPath: [...keyPath, i] }));
  const key = keyPath.at(-1);
  const isNamedList = key === undefined ? Array.isArray(value) : LIST_NAMES.includes(plainName(String(key)));
  const isList = isNamedList || members.some(([, member]) => isSurelyCase(member));
  return members.flatMap(([key, row]): Found[] => {
    const itself = [{ row, keyPath: [...keyPath, key] }];
    if (isSurelyCase(row) && !hasListOfCases(row)) return itself;
    const inside = rowsIn(row, [...keyPath, key]);
    if (inside.length > 0) return inside;
    if (field(row, INPUT_NAMES) !== undefined) return isList || field(row, ANSWER_NAMES) !== undefined ? itself : [];
    return isList && Array.isArray(value) && row !== "" && row !== null ? itself : [];
  });
}

/** A problem's description may have a sample input of its own, beside its cases. */
function hasListOfCases(value: unknown): boolean {
  return entriesOf(value).some(([, inner]) => Array.isArray(inner) && inner.some(isSurelyCase));
}

/** Whether it is a list or a group of cases, and not one itself. */
export function holdsCases(value: unknown): boolean {
  if (field(value, LIST_NAMES) !== undefined || hasListOfCases(value) || pairedColumns(value)) return true;
  return !isSurelyCase(value) && rowsIn(value, []).length > 0;
}

export function documentCases(value: unknown, placeOf: (keyPath: KeyPath) => string): RawCase[] {
  if (field(value, INPUT_NAMES) !== undefined && !holdsCases(value)) return [rawCaseOf(value, placeOf([]))];
  return rowsIn(value, []).map(({ row, keyPath }) => rawCaseOf(row, placeOf(keyPath)));
}
