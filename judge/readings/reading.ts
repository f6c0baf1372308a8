// A reading is one way to run a file: a text, repairs, an entry and its convention. The first is the file untouched,
// and each later one follows from what went wrong with the one before.

import type { Fault } from "../failures/fault.js";
import { faultOf } from "../failures/fault.js";
import type { LoadedLanguage } from "../languages/catalogue.js";
import type { Outline, Target } from "../languages/language.js";
import type { Repair, Repaired, Symptom } from "../languages/repair.js";
import type { SourceFile } from "../source/other-files.js";
import { type SyntaxNode, withSyntax } from "../source/syntax.js";
import type { TaskId } from "../tasks/catalogue.js";
import { type Claim, type Claims, claimsOf, type Entry, silenceOf } from "./claims.js";
import { attempts, withOneAttempt } from "./repairs/attempts.js";
import { ownConsole } from "./repairs/console.js";
import { lineNumbers } from "./repairs/line-numbers.js";
import { otherLanguage } from "./repairs/other-language.js";
import { printing } from "./repairs/printing.js";
import { prose } from "./repairs/prose.js";
import { typography } from "./repairs/typography.js";
import { unreached } from "./repairs/unreached.js";
import { referTo, type TargetRef } from "./target-ref.js";
import { type Text, textsOf } from "./texts.js";

export interface Solution {
  readonly entry: string;
  readonly line: number;
}

export interface ReadingRequest {
  readonly source: string;
  readonly files?: readonly SourceFile[];
  readonly task?: TaskId;
  /** A name, or `NAME@LINE`. */
  readonly entry?: string;
  /** The line of the solution to read, where the file has several. By default the first. */
  readonly solution?: number;
}

/** What decides a reading. */
interface Choices extends Omit<ReadingRequest, "source"> {
  readonly language: LoadedLanguage;
  readonly text: Text;
  /** The solutions in a document's other blocks. Undefined if the user picked one. */
  readonly elsewhere?: readonly Solution[];
  readonly repairs: readonly (Repaired & Pick<Repair, "name">)[];
  /** How many of the claim's entries have been given up. */
  readonly tried: number;
}

export interface Reading extends Choices {
  /** The text to build. */
  readonly source: string;
  /** What to run, or why there is nothing. */
  readonly target: TargetRef | Fault;
  /** Where its solution starts. */
  readonly line?: number;
  /** Each that has an equal claim, this one among them. */
  readonly solutions: readonly Solution[];
  /** The file's other solutions, which have a weaker claim and are graded only on request. */
  readonly spares: readonly Solution[];
  readonly hasSyntaxError: boolean;
  readonly hasSomethingToCall: boolean;
  /** Why it may be no fair reading, so that no verdict against the file counts. */
  readonly doubt?: string;
  /** Says that its function returns nothing. */
  readonly silence?: string;
  readonly notes: readonly string[];
}

/** It lives as long as its tree. */
interface Parsed {
  readonly reading: Reading;
  readonly root: SyntaxNode;
  readonly outline: Outline;
  readonly claim?: Claim;
  readonly target?: Target;
}

/** In the order in which they are tried: the text first, since nothing can be parsed until that is repaired. */
function repairsOf({ repairs }: LoadedLanguage): Repair[] {
  return [lineNumbers, typography, otherLanguage, prose, ...repairs, printing, attempts, ownConsole, unreached];
}

function claimsIn({ language, task, entry, solution, text, repairs }: Choices, root: SyntaxNode) {
  const outline = language.outline(root);
  const apart = solution !== undefined || repairs.some(({ name }) => name === attempts.name);
  const found = claimsOf(language, root, outline, { task, entry, apart });
  const [first, last] = text.lines ?? [1, Number.POSITIVE_INFINITY];
  const claims = found.claims.filter(({ line, callable }) => !callable || (first <= line && line <= last));
  const placed = claims.map((claim) => ({ ...claim, line: Math.max(first, claim.line) }));
  return { outline, apart, found: { ...found, claims: placed, strength: placed.length > 0 ? found.strength : 0 } };
}

const solutionsOf = ({ claims }: Pick<Claims, "claims">): Solution[] =>
  claims.map(({ name, line }) => ({ entry: name, line }));

function missing({ entry, solution }: Choices, { fault }: Claims): Fault {
  const message = `${entry ?? "no solution"} is ${entry ? "not " : ""}defined on line ${solution}.`;
  return fault ?? faultOf("cannot_call", { detail: message });
}

function withParsed<T>(choices: Choices, use: (parsed: Parsed) => T): Promise<Awaited<T>> {
  const { language, text, repairs, tried, elsewhere } = choices;
  const read = (source: string, line: number | undefined, known?: Solution[]): Promise<Awaited<T>> =>
    withSyntax(language.grammar, source, (root) => {
      const { outline, apart, found } = claimsIn(choices, root);
      const solutions = known ?? solutionsOf(found);
      const claim = found.claims.find((one) => line === undefined || one.line === line);
      const alone = apart && claim?.callable && withOneAttempt(source, claim.callable, outline.callables);
      if (alone && known === undefined && alone !== source) return read(alone, claim.line, solutions);

      const { target, doubt = repairs.find((one) => one.doubt)?.doubt } = claim?.entries[tried] ?? {};
      const called = target?.kind === "function" ? target : undefined;
      const given = called?.convention.words && `It is given ${called.convention.words}.`;
      const notes = [text.note, ...repairs.map(({ note }) => note), ...found.notes, given];
      const reading = {
        ...choices,
        source,
        target: target ? referTo(target, outline) : missing(choices, found),
        line: claim?.line,
        solutions: elsewhere ? [...solutions, ...elsewhere].sort((a, b) => a.line - b.line) : [],
        spares: solutionsOf({ claims: found.spares ?? [] }),
        hasSyntaxError: root.hasError,
        hasSomethingToCall: claim !== undefined || outline.callables.some(({ conventions }) => conventions.length > 0),
        doubt,
        silence: called?.callable.returns === "null" ? silenceOf(language, called.callable) : undefined,
        notes: notes.filter((note) => typeof note === "string"),
      };
      return use({ reading, root, outline, claim, target });
    });
  return read(repairs.at(-1)?.source ?? text.source, choices.solution);
}

const readingOf = (choices: Choices): Promise<Reading> => withParsed(choices, ({ reading }) => reading);

/** The texts whose claims are the strongest, each with its solutions. */
async function strongestTexts(choices: Choices, texts: readonly Text[]): Promise<[Text, Solution[]][]> {
  const all: { text: Text; found: Claims }[] = [];
  for (const text of texts) {
    const weigh = (root: SyntaxNode) => claimsIn({ ...choices, text }, root).found;
    all.push({ text, found: await withSyntax(choices.language.grammar, text.source, weigh) });
  }
  const most = Math.max(...all.map(({ found }) => found.strength));
  return all.filter(({ found }) => found.strength === most).map(({ text, found }) => [text, solutionsOf(found)]);
}

export async function firstReading(language: LoadedLanguage, request: ReadingRequest): Promise<Reading> {
  const [, entry = request.entry, line] = /^(.+)@(\d+)$/.exec(request.entry ?? "") ?? [];
  const solution = line === undefined ? request.solution : Number(line);
  const texts = await textsOf(language, request.source);
  const { files, task } = request;
  const choices = { language, files, task, entry, solution, text: texts[0], repairs: [], tried: 0 };
  const rivals = texts.length > 1 ? await strongestTexts(choices, texts) : [];
  const wanted = rivals.find(([, solutions]) => solutions.some((one) => one.line === solution));
  const text = (wanted ?? rivals[0])?.[0] ?? texts[0];
  const elsewhere = rivals.flatMap(([other, solutions]) => (other === text ? [] : solutions));
  return readingOf({ ...choices, text, elsewhere: line === undefined ? elsewhere : undefined });
}

/**
 * An entry in doubt is tried only if the one before it gave no verdict. A program is also tried after a function that
 * leaks state, since it starts afresh for each input.
 */
function isWorthTrying({ doubt, target }: Entry, { kind, leaksState = false }: Symptom): boolean {
  return doubt === undefined || kind === "not_gradable" || (leaksState && target.kind === "program");
}

/** By the first repair that the symptom calls for, or else by the next entry. Undefined if none is left to try. */
export function nextReading(last: Reading, symptom: Symptom): Promise<Reading | undefined> {
  const { language, source, files = [], repairs } = last;
  return withParsed(last, async ({ root, outline, claim, target }) => {
    const callable = target?.kind === "function" ? target.callable : claim?.callable;
    const isProgram = target?.kind === "program";
    const failed = { language, source, root, outline, files, callable, isProgram, symptom };
    for (const repair of repairsOf(language)) {
      const isSpent = !repair.repeats && repairs.some(({ name }) => name === repair.name);
      const repaired = !isSpent && repair.after.includes(symptom.kind) && (await repair.apply(failed));
      if (!repaired) continue;
      const next = await readingOf({ ...last, repairs: [...repairs, { ...repaired, name: repair.name }] });
      // One that leaves nothing to call has taken a slip in the solution for something beside it.
      if (claim ? next.line !== undefined : repair !== prose || next.hasSomethingToCall) return next;
    }
    if (symptom.kind === "compile" || symptom.kind === "slow") return undefined;
    const tried = (claim?.entries ?? []).findIndex((entry, i) => i > last.tried && isWorthTrying(entry, symptom));
    return tried < 0 ? undefined : readingOf({ ...last, tried });
  });
}
