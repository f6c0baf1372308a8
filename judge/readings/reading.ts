// A reading is one way to run a file: a text, repairs, an entry and its convention. The first is the file untouched.
// Each later one follows from what went wrong with those before, so a job's troubles are enough to find it again.

import type { Fault, ReadingFailure } from "../failures/fault.js";
import { faultOf } from "../failures/fault.js";
import type { LoadedLanguage } from "../languages/catalogue.js";
import type { Outline, Target } from "../languages/language.js";
import type { Repair, Repaired } from "../languages/repair.js";
import { type SyntaxNode, withSyntax } from "../source/syntax.js";
import { type Claim, type Claims, claimsOf } from "./claims.js";
import { attempts, withOneAttempt } from "./repairs/attempts.js";
import { ownConsole } from "./repairs/console.js";
import { lineNumbers } from "./repairs/line-numbers.js";
import { otherLanguage } from "./repairs/other-language.js";
import { printing } from "./repairs/printing.js";
import { prose } from "./repairs/prose.js";
import { typography } from "./repairs/typography.js";
import { unreached } from "./repairs/unreached.js";
import { type Text, textsOf } from "./texts.js";

export interface Solution {
  readonly entry: string;
  readonly line: number;
}

export interface Request {
  readonly source: string;
  /** A name, or `NAME@LINE`. */
  readonly entry?: string;
  /** The line of the solution to read, where the file has several. By default the first. */
  readonly solution?: number;
  /** What went wrong with each reading of that solution so far. */
  readonly troubles?: readonly ReadingFailure[];
}

interface State {
  readonly text: Text;
  readonly made: readonly (Repaired & Pick<Repair, "name">)[];
  /** How many of the claim's entries have been given up. */
  readonly tried: number;
  /** Whether it follows from the state before by a repair. */
  readonly repaired?: boolean;
}

/** It lives as long as its tree. */
export interface Reading {
  readonly source: string;
  readonly root: SyntaxNode;
  readonly outline: Outline;
  readonly claim?: Claim;
  /** What to run, or why there is nothing. */
  readonly target: Target | Fault;
  /** Each that has an equal claim, this one among them. */
  readonly solutions: readonly Solution[];
  readonly made: State["made"];
  readonly repaired?: boolean;
  /** Why it may be no fair reading, so that only `accepted` counts. */
  readonly doubt?: string;
  readonly notes: readonly string[];
}

interface Subject extends Pick<Request, "entry" | "solution"> {
  readonly language: LoadedLanguage;
}

export function hasSomethingToCall({ claim, outline }: Reading): boolean {
  return claim !== undefined || outline.callables.some(({ conventions }) => conventions.length > 0);
}

/** In the order in which they are tried: the text first, since nothing can be parsed until that is repaired. */
function repairsOf({ repairs }: LoadedLanguage): Repair[] {
  return [lineNumbers, typography, otherLanguage, prose, ...repairs, printing, attempts, ownConsole, unreached];
}

function claimsIn({ language, entry, solution }: Subject, { text, made }: State, root: SyntaxNode) {
  const outline = language.outline(root);
  const apart = solution !== undefined || made.some(({ name }) => name === attempts.name);
  const found = claimsOf(language, root, outline, { entry, apart });
  const [first, last] = text.lines ?? [1, Number.POSITIVE_INFINITY];
  const claims = found.claims.filter(({ line, callable }) => !callable || (first <= line && line <= last));
  const placed = claims.map((claim) => ({ ...claim, line: Math.max(first, claim.line) }));
  return { outline, apart, found: { ...found, claims: placed, strength: placed.length > 0 ? found.strength : 0 } };
}

function missing({ entry, solution }: Subject, { fault }: Claims): Fault {
  const message = `${entry ?? "no solution"} is ${entry ? "not " : ""}defined on line ${solution}.`;
  return fault ?? faultOf("cannot_call", { detail: message });
}

function withState<T>(subject: Subject, state: State, use: (reading: Reading) => T): Promise<Awaited<T>> {
  const { language, solution } = subject;
  const read = (source: string, line: number | undefined, solutions?: Solution[]): Promise<Awaited<T>> =>
    withSyntax(language.grammar, source, (root) => {
      const { outline, apart, found } = claimsIn(subject, state, root);
      const all = solutions ?? found.claims.map(({ name, line }) => ({ entry: name, line }));
      const claim = found.claims.find((one) => line === undefined || one.line === line);
      const alone = apart && claim?.callable && withOneAttempt(source, claim.callable, outline.callables);
      if (alone && solutions === undefined && alone !== source) return read(alone, claim.line, all);
      const entry = claim?.entries[state.tried];
      const target = entry?.target ?? missing(subject, found);
      const { text, made, repaired } = state;
      const given = target.kind === "function" && target.convention.words;
      const notes = [text.note, ...made.map(({ note }) => note), ...found.notes, given && `It is given ${given}.`];
      const doubt = entry?.lastResort ? "it was called as a last resort" : made.find((one) => one.doubt)?.doubt;
      const reading = { source, root, outline, claim, target, solutions: all, made, repaired, doubt };
      return use({ ...reading, notes: notes.filter((note) => typeof note === "string") });
    });
  return read(state.made.at(-1)?.source ?? state.text.source, solution);
}

/** The next reading: by the first repair that the failure calls for, or else by the next entry. */
function following(subject: Subject, state: State, failure: ReadingFailure): Promise<State | undefined> {
  const { language } = subject;
  return withState(subject, state, async ({ source, root, outline, claim, target }) => {
    const callable = target.kind === "function" ? target.callable : claim?.callable;
    const failed = { language, source, root, outline, callable, isProgram: target.kind === "program", failure };
    for (const repair of repairsOf(language)) {
      const isSpent = !repair.repeats && state.made.some(({ name }) => name === repair.name);
      const repaired = !isSpent && repair.after.includes(failure.kind) && (await repair.apply(failed));
      if (!repaired) continue;
      const next = { ...state, made: [...state.made, { ...repaired, name: repair.name }], repaired: true };
      // One that leaves nothing to call has taken a slip in the solution for something beside it.
      const keepsSolution = (after: Reading): boolean =>
        claim ? after.claim !== undefined : repair !== prose || hasSomethingToCall(after);
      if (await withState(subject, next, keepsSolution)) return next;
    }
    if (failure.kind === "compile") return undefined;
    const tried = (claim?.entries ?? []).findIndex(
      ({ lastResort }, i) => i > state.tried && (!lastResort || failure.kind === "not_gradable"),
    );
    return tried < 0 || failure.kind === "slow" ? undefined : { ...state, tried, repaired: false };
  });
}

/** The texts whose claims are the strongest, each with its solutions. */
async function strongestTexts(subject: Subject, texts: readonly Text[]): Promise<[Text, Solution[]][]> {
  const all: { text: Text; found: Claims }[] = [];
  for (const text of texts) {
    const weigh = (root: SyntaxNode) => claimsIn(subject, { text, made: [], tried: 0 }, root).found;
    all.push({ text, found: await withSyntax(subject.language.grammar, text.source, weigh) });
  }
  const most = Math.max(...all.map(({ found }) => found.strength));
  return all
    .filter(({ found }) => found.strength === most)
    .map(({ text, found }) => [text, found.claims.map(({ name, line }) => ({ entry: name, line }))]);
}

/** Gives `use` the reading that follows from the request's troubles, or undefined if there is none left to try. */
export async function withReading<T>(
  language: LoadedLanguage,
  request: Request,
  use: (reading: Reading | undefined) => T,
): Promise<Awaited<T>> {
  const [, name = request.entry, line] = /^(.+)@(\d+)$/.exec(request.entry ?? "") ?? [];
  const subject = { language, entry: name, solution: line === undefined ? request.solution : Number(line) };
  const texts = await textsOf(language, request.source);
  const rivals = texts.length > 1 ? await strongestTexts(subject, texts) : [];
  const wanted = rivals.find(([, solutions]) => solutions.some((one) => one.line === subject.solution));
  const text = (wanted ?? rivals[0])?.[0] ?? texts[0];

  let state: State | undefined = { text, made: [], tried: 0 };
  for (const failure of request.troubles ?? []) state &&= await following(subject, state, failure);
  if (state === undefined) return await use(undefined);
  return withState(subject, state, (reading) => {
    const elsewhere = rivals.flatMap(([other, solutions]) => (other === text ? [] : solutions));
    const solutions = [...reading.solutions, ...elsewhere].sort((a, b) => a.line - b.line);
    return use({ ...reading, solutions: line === undefined ? solutions : [] });
  });
}
