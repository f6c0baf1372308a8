// Finds the files of a round that hold the same code. A match is a fact for a person to weigh, and changes no score.

import type { GradedLanguage } from "../../languages/other.js";
import { groupBy } from "../../lists/group-by.js";
import { isName, type Tokens, tokensOf } from "./tokens.js";
import { isTextbookStack, TELLING_WEIGHT, type Unusual, unusualIn, weightOf } from "./unusual.js";

export interface ComparedFile {
  readonly candidate: string;
  readonly language: GradedLanguage;
  readonly source: string;
}

export interface SameCode {
  /** Places in the list that was given. `first` is the earlier. */
  readonly first: number;
  readonly second: number;
  /** What is all that differs in the code. */
  readonly apartFrom: "layout" | "names" | "edits";
  /** The first few unusual things that both files have. */
  readonly shared: readonly Pick<Unusual, "kind" | "text">[];
}

/** A starter, or `return 0`, has fewer. The shortest real solutions have about 70. */
const LEAST_TOKENS = 45;
/** What this many other solutions of the round have too came with the assignment, or is simply common. */
const COMMON_FROM = 2;
/** A file is compared with this many of the files that have its text, or one of its rare things. So the work is linear. */
const MOST_COMPARED = 5;
/** Two files differ by small edits if this share of the runs of tokens in each is in the other too. */
const LEAST_OVERLAP = 0.7;
const RUN_LENGTH = 4;
const MAX_SHARED = 5;
const MAX_SHARED_LENGTH = 120;

interface Analysed {
  readonly place: number;
  readonly candidate: string;
  readonly tokens: Tokens;
  readonly text: string;
  /** The code with each name replaced by its number in order of first use, so that renaming does not change it. */
  readonly shape: string;
  readonly unusual: readonly Unusual[];
}

function analyse({ candidate, language, source }: ComparedFile, place: number): Analysed {
  const tokens = tokensOf(source, language);
  const numbers = new Map<string, number>();
  const numbered = tokens.code.map((token) => {
    if (!isName(token)) return token;
    if (!numbers.has(token)) numbers.set(token, numbers.size);
    return `#${numbers.get(token)}`;
  });
  return {
    place,
    candidate,
    tokens,
    text: tokens.code.join(" "),
    shape: numbered.join(" "),
    unusual: unusualIn(tokens),
  };
}

function runsOf({ tokens: { code } }: Analysed): Set<string> {
  return new Set(code.slice(RUN_LENGTH - 1).map((_, i) => code.slice(i, i + RUN_LENGTH).join(" ")));
}

function isLightlyEdited(a: Analysed, b: Analysed): boolean {
  const [own, other] = [runsOf(a), runsOf(b)];
  return [...own].filter((run) => other.has(run)).length >= LEAST_OVERLAP * Math.max(own.size, other.size);
}

function compare(a: Analysed, b: Analysed, isRare: (one: Unusual) => boolean): SameCode[] {
  const inSecond = new Set(b.unusual.map(({ key }) => key));
  const shared = a.unusual.filter((one) => inSecond.has(one.key) && isRare(one));
  const apartFrom = a.text === b.text ? "layout" : a.shape === b.shape ? "names" : "edits";
  const isTelling = weightOf(shared) >= TELLING_WEIGHT;
  const isMarked =
    apartFrom === "layout"
      ? !isTextbookStack(a.tokens, shared)
      : isTelling && (apartFrom === "names" || isLightlyEdited(a, b));
  if (!isMarked || a.candidate === b.candidate) return [];
  const shown = shared.slice(0, MAX_SHARED).map(({ kind, text }) => ({ kind, text: text.slice(0, MAX_SHARED_LENGTH) }));
  return [{ first: a.place, second: b.place, apartFrom, shared: shown }];
}

/** No other two files can match. */
function likelyPairs(group: readonly Analysed[], isRare: (one: Unusual) => boolean): [Analysed, Analysed][] {
  const firstWith = new Map<string, Analysed[]>();
  return group.flatMap((file) => {
    const earlier = [file.text, ...file.unusual.filter(isRare).map(({ key }) => key)].flatMap((key) => {
      const files = firstWith.get(key) ?? [];
      if (files.length < MOST_COMPARED) firstWith.set(key, [...files, file]);
      return files;
    });
    return [...new Set(earlier)].map((other): [Analysed, Analysed] => [other, file]);
  });
}

/**
 * The pairs of files, by different candidates, that are the same apart from layout and comments, or that are the same
 * apart from names or small edits and also share something unusual. The textbook stack solution alone is never a match.
 */
export function findSameCode(files: readonly ComparedFile[]): SameCode[] {
  const analysed = files.map(analyse).filter(({ tokens }) => tokens.code.length >= LEAST_TOKENS);
  const byShape = groupBy(analysed, ({ shape }) => shape);
  const shapesWith = new Map<string, number>();
  for (const group of byShape.values()) {
    for (const key of new Set(group.flatMap(({ unusual }) => unusual.map((one) => one.key)))) {
      shapesWith.set(key, (shapesWith.get(key) ?? 0) + 1);
    }
  }
  const isRare = ({ key }: Unusual): boolean => (shapesWith.get(key) ?? 0) <= COMMON_FROM;
  return likelyPairs(analysed, isRare)
    .flatMap(([a, b]) => compare(a, b, isRare))
    .sort((a, b) => a.first - b.first || a.second - b.second);
}

/** For each of `count` files, the places of the files that it matches. */
export function partnersIn(matches: readonly SameCode[], count: number): number[][] {
  const partners = Array.from({ length: count }, (): number[] => []);
  for (const { first, second } of matches) {
    partners[first]?.push(second);
    partners[second]?.push(first);
  }
  return partners;
}

const DIFFERENCES = { layout: "layout and comments", names: "names", edits: "small edits" };

/** Why the pair is marked, as a sentence. */
export function describeSameCode({ apartFrom, shared }: SameCode): string {
  const same = `The code is the same apart from ${DIFFERENCES[apartFrom]}.`;
  const things = shared.map(({ kind, text }) => `the ${kind} ${kind === "string" ? text : `“${text}”`}`);
  return things.length === 0 ? same : `${same} Both have ${new Intl.ListFormat("en").format(things)}.`;
}
