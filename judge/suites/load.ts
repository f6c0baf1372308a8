import { basename } from "node:path";
import type { Case } from "../cases/case.js";
import { InputError } from "../errors/input-error.js";
import { FORMATS } from "./formats/index.js";
import { MANIFEST_FILE } from "./manifest.js";
import { checkAnswers } from "./readers/answers.js";
import { jsonCases } from "./readers/json.js";
import { isLines, lineCases } from "./readers/lines.js";
import { checkManifest } from "./readers/manifest.js";
import { pairCases } from "./readers/pairs.js";
import type { RawCase } from "./readers/raw-case.js";
import { openSource, type SourceFile } from "./readers/source.js";
import { delimiterOf, tableCases } from "./readers/table.js";
import { testSourceCases } from "./readers/test-source.js";

export interface LoadedSuite {
  /** The path as it was given. */
  readonly name: string;
  /** Shortest first. */
  readonly cases: Case[];
}

const EXPORTED_FILES = Object.values(FORMATS).flatMap((format) => ("file" in format ? [format.file] : []));
export const isExportedFile = (name: string): boolean => EXPORTED_FILES.includes(name);

const JSON_FILE = /\.(jsonl?|ndjson)$/i;
/** JSON files that lie about in projects, and hold no cases. */
const OTHER_JSON = /^(manifest|package|package-lock|[jt]sconfig)\.json$/;
const STARTS_AS_JSON = /^\s*[[{]/;
/** Left over from copying a Markdown block. */
const FENCE = /^```\w*[ \t]*$/gm;
const YAML_FILE = /\.ya?ml$/i;
const TABLE_FILE = /\.(csv|tsv|tab)$/i;
/** A string of parentheses that is a whole cell or value, outside a comment's line. */
const SOME_INPUT = /^(?![ \t]*#)(?:.*?[\s,;|"'“[{])?[()]+(?:[\s,;|:"'”\]}]|$)/m;
/** What `lbs judge --csv` writes. Its inputs are counterexamples. */
const OUR_RESULTS = /^rank,candidate,file,/;
const WHAT_A_SUITE_IS =
  "give an exported suite; a JSON, YAML, CSV or TSV file; or a folder or zip of .in and .out files, or of input/ and output/";

/** A file's name picks the reader where it can, and its text otherwise. */
export async function casesIn(path: string, saved: string): Promise<RawCase[]> {
  const text = saved.replace(FENCE, "");
  if (/\.(js|ts|py|java|cpp|go|rs)$/i.test(path)) return testSourceCases(text, path);
  if (YAML_FILE.test(path)) return (await import("./readers/yaml.js")).yamlCases(text, path);
  if (JSON_FILE.test(path) || (!TABLE_FILE.test(path) && STARTS_AS_JSON.test(text))) return jsonCases(text, path);
  const delimiter = delimiterOf(text);
  if (delimiter !== undefined) return tableCases(text, path, delimiter);
  if (STARTS_AS_JSON.test(text)) return jsonCases(text, path);
  if (TABLE_FILE.test(path)) return tableCases(text, path, undefined);
  return isLines(text) ? lineCases(text, path) : [];
}

/** The text of a file in a folder or archive, unless it is one of the solutions, settings and results beside the cases. */
async function textOfCases(file: SourceFile): Promise<string | undefined> {
  const name = basename(file.path);
  if (isExportedFile(name) || (JSON_FILE.test(name) && !OTHER_JSON.test(name))) return file.text();
  if (!YAML_FILE.test(name) && !TABLE_FILE.test(name)) return undefined;
  const text = await file.text();
  return SOME_INPUT.test(text) && !OUR_RESULTS.test(text) ? text : undefined;
}

export async function casesAmong(files: readonly SourceFile[]): Promise<RawCase[]> {
  const rawCases = [await pairCases(files)];
  for (const file of files) {
    const text = await textOfCases(file);
    if (text !== undefined) rawCases.push(await casesIn(file.path, text));
  }
  return rawCases.flat();
}

async function load(path: string): Promise<Case[]> {
  const source = await openSource(path);
  const files = Array.isArray(source) ? source : [];
  const cases = checkAnswers(
    await (Array.isArray(source) ? casesAmong(source) : casesIn(source.path, await source.text())),
  );
  if (cases.length === 0) throw new InputError(`it holds no cases; ${WHAT_A_SUITE_IS}`);
  for (const file of files) if (basename(file.path) === MANIFEST_FILE) await checkManifest(file, cases);
  return cases.sort((a, b) => a.input.length - b.input.length);
}

/** Reads an exported suite or a user's own, and throws an InputError unless every answer in it is right. */
export async function loadSuite(path: string): Promise<LoadedSuite> {
  try {
    return { name: path, cases: await load(path) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`cannot use the suite ${path}: ${error.message}`, { cause: error });
  }
}
