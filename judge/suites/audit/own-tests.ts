// The inputs of someone's own tests. Grading refuses a suite with any fault in it; an audit reads what it can, and says so.

import { basename } from "node:path";
import { InputError } from "../../errors/input-error.js";
import type { TaskId } from "../../tasks/catalogue.js";
import { formatCount } from "../../text/quantities.js";
import { casesAmong, casesIn, isExportedFile } from "../load.js";
import { solved, wrongAnswerIn } from "../readers/answers.js";
import { looksLikeInput } from "../readers/names.js";
import type { RawCase } from "../readers/raw-case.js";
import type { Source, SourceFile } from "../readers/source.js";
import { isSourceCode, quotedCases } from "./quoted-cases.js";

export interface OwnTests {
  /** All different. */
  readonly inputs: readonly string[];
  readonly answersChecked: number;
  readonly wrongAnswers: readonly string[];
  readonly notes: readonly string[];
}

interface Reading {
  readonly task: TaskId;
  readonly notes: string[];
}

const NAMES_THE_PROBLEM = /longest.?(valid|balanced|well)|balanced.?segment|\blbsl?\b/i;
const OUR_EXPORT = /^\W+From lbs-judge: /;
const TEST_PATH = /test|spec/i;
/** Rust keeps tests beside the code, and so may Python. */
const HOLDS_TESTS = /#\[test\]|\bassert|>>> /;

/** An InputError as a value. */
const orRefusal = <T>(pending: Promise<T>): Promise<T | InputError> =>
  pending.catch((error) => (error instanceof InputError ? error : Promise.reject(error)));

function quotedIn(path: string, text: string, { task, notes }: Reading): RawCase[] {
  const { cases, unknown } = quotedCases(text, path, task);
  if (cases.length > 0)
    notes.push(`Took ${formatCount(cases.length)} quoted strings of brackets from ${path}, which was not run.`);
  if (unknown.length > 0)
    notes.push(`Left out what only running ${path} would build, on line ${[...new Set(unknown)].join(", ")}.`);
  return cases;
}

async function casesOfFile({ path, text: read }: SourceFile, reading: Reading): Promise<RawCase[]> {
  const text = await read();
  if (isSourceCode(path) && !OUR_EXPORT.test(text)) return quotedIn(path, text, reading);
  const cases = await orRefusal(casesIn(path, text));
  const [first, second] = cases instanceof InputError ? [] : cases;
  // A list of just two inputs looks like one case.
  const isTwoInputs = reading.task === "length" && second === undefined && looksLikeInput(first?.answer);
  if (!(cases instanceof InputError) && first !== undefined && !isTwoInputs) return cases;
  const quoted = quotedIn(path, text, reading);
  if (cases instanceof InputError && quoted.length === 0) throw cases;
  if (cases instanceof InputError) reading.notes.push(`It could not be used to grade with: ${cases.message}.`);
  return quoted;
}

/** A repository may test many problems, so the files that name this one are taken if there are any. */
async function testFilesAmong(files: readonly SourceFile[]): Promise<SourceFile[]> {
  const [tests, named]: [SourceFile[], SourceFile[]] = [[], []];
  for (const file of files.filter(({ path }) => isSourceCode(path))) {
    const text = await file.text();
    // Our own export is read with the data. A user's file may have the same name.
    if (isExportedFile(basename(file.path)) && OUR_EXPORT.test(text)) continue;
    if (!TEST_PATH.test(file.path) && !HOLDS_TESTS.test(text)) continue;
    const read = { path: file.path, text: async () => text };
    tests.push(read);
    if (NAMES_THE_PROBLEM.test(file.path + text)) named.push(read);
  }
  return named.length > 0 ? named : tests;
}

async function casesOfFolder(files: readonly SourceFile[], reading: Reading): Promise<RawCase[]> {
  const all: RawCase[][] = [];
  const passOver = (refusal: InputError): void => {
    reading.notes.push(`It could not be used to grade with: ${refusal.message}.`);
  };
  const data = await orRefusal(casesAmong(files));
  if (data instanceof InputError) {
    // One file is at fault, or an input lacks its answer. Each of the others still counts.
    passOver(data);
    for (const file of files) {
      if (/\.in$/i.test(file.path)) all.push([{ where: file.path, input: await file.text() }]);
      else all.push(await casesAmong([file]).catch(() => []));
    }
  } else all.push(data);
  for (const file of await testFilesAmong(files)) all.push(await casesOfFile(file, reading));
  return all.flat();
}

/** Throws an InputError if any of `sources` cannot be read, or holds no input. */
export async function readOwnTests(
  sources: readonly { readonly name: string; open(): Promise<Source> }[],
  task: TaskId,
): Promise<OwnTests> {
  const reading: Reading = { task, notes: [] };
  const [inputs, answered] = [new Set<string>(), new Set<string>()];
  const wrongAnswers: string[] = [];

  async function read(source: Source): Promise<void> {
    const rawCases = await (Array.isArray(source) ? casesOfFolder(source, reading) : casesOfFile(source, reading));
    let found = 0;
    for (const rawCase of rawCases) {
      let isInput = false;
      try {
        const solvedCase = solved(rawCase);
        isInput = true;
        found++;
        inputs.add(solvedCase.input);
        const wrong = wrongAnswerIn(rawCase, solvedCase);
        if (rawCase.answer !== undefined) answered.add(solvedCase.input);
        if (wrong) wrongAnswers.push(wrong);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (isInput) wrongAnswers.push(error.message);
        else reading.notes.push(`Left out ${error.message}.`);
      }
    }
    if (found > 0) return;
    const way = "give a suite of inputs with their answers, or a test file with quoted strings of parentheses";
    throw new InputError([`it holds no inputs; ${way}`, ...reading.notes].join("\n  "));
  }

  for (const { name, open } of sources) {
    const refusal = await orRefusal(open().then(read));
    if (refusal) throw new InputError(`cannot audit ${name}: ${refusal.message}`, { cause: refusal });
  }
  return { inputs: [...inputs], answersChecked: answered.size, wrongAnswers, notes: reading.notes };
}
