// Makes changed copies of a right solution, mechanically. Some are still right: the benchmark finds out which.

export const KINDS = ["token", "capacity", "narrow integer", "early exit"] as const;

export interface Mutant {
  readonly kind: (typeof KINDS)[number];
  readonly change: string;
  /** Undefined if it was given up on a long input, where it may be slow and yet right. It may throw. */
  solve(input: string): unknown;
}

/** A changed source. Each of its `values` for the name K is a mutant. */
interface Variant extends Pick<Mutant, "kind" | "change"> {
  readonly source: string;
  readonly values?: readonly number[];
}

const EVERY_CAPACITY = Array.from({ length: 29_000 - 100 + 1 }, (_, i) => 100 + i);
/** Where every value would take too long. */
const SOME_SIZES = [
  100, 128, 256, 500, 1000, 1024, 2048, 4096, 5000, 8192, 10_000, 14_000, 15_000, 16_384, 20_000, 29_000,
];

const SWAPS = [
  ["<", "<=", ">", ">=", "===", "!=="],
  ["+", "-", "*"],
  ["++", "--"],
  ["=", "+=", "-="],
  ["&&", "||"],
  ['"("', '")"'],
  ["max", "min"],
  ["break", "continue"],
];
const TOKEN = /"[()]"|\w+|[=!]==|[<>+-]=|\+\+|--|&&|\|\||[<>=+*-]/g;
const LOOP_HEAD = /\b(?:for|while) \(.*?\) \{/g;

const namesOf = (source: string, pattern: RegExp): string[] => [
  ...new Set(Array.from(source.matchAll(pattern), ([, name]) => name as string)),
];
const numbersIn = (source: string): string[] => namesOf(source, /\blet (\w+)/g);
const arraysIn = (source: string): string[] => namesOf(source, /(\w+) = new Int32Array/g);
const spliced = (source: string, at: number, length: number, text: string): string =>
  source.slice(0, at) + text + source.slice(at + length);

function* changedTokens(source: string): Generator<Variant> {
  const groups = [...SWAPS, ["n", ...numbersIn(source)], arraysIn(source)];
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    const others = /^\d+$/.test(token)
      ? [`(${Number(token) - 1})`, `${Number(token) + 1}`]
      : (groups.find((group) => group.includes(token)) ?? []).filter((other) => other !== token);
    for (const other of others) {
      const changed = spliced(source, index, token.length, other);
      const change = changed.slice(Math.max(0, index - 25), index + 25).replace(/\s+/g, " ");
      yield { kind: "token", change: `${token} to ${other} in "${change}"`, source: changed };
    }
  }
}

/** An overflow that crashes is found by any input that finds a silent one, so these are all silent. */
function* capacities(source: string): Generator<Variant> {
  const kind = "capacity";
  yield { kind, change: "reads K characters", source: `s = s.slice(0, K); ${source}`, values: SOME_SIZES };
  for (const name of arraysIn(source)) {
    const fixed = source.replace(new RegExp(String.raw`(?<=\b${name} = new Int32Array\()[^)]*`), "K");
    const indexed = (index: string): string =>
      fixed.replace(new RegExp(String.raw`(?<=\b${name}\[)[^\]]*`, "g"), index);
    yield { kind, change: `${name} has K slots`, source: fixed, values: EVERY_CAPACITY };
    yield { kind, change: `${name} wraps at K`, source: indexed("($&) % K"), values: SOME_SIZES };
    yield { kind, change: `${name} stops at K`, source: indexed("Math.min($&, K - 1)"), values: SOME_SIZES };
  }
}

function* atEachLoop(source: string, statement: string): Generator<{ loop: number; source: string }> {
  for (const [i, { 0: head, index }] of [...source.matchAll(LOOP_HEAD)].entries())
    yield { loop: i + 1, source: spliced(source, index + head.length, 0, statement) };
}

function* narrowIntegers(source: string): Generator<Variant> {
  const kind = "narrow integer";
  for (const name of arraysIn(source)) {
    for (const type of ["Int8", "Uint8", "Uint8Clamped", "Int16", "Uint16"])
      yield {
        kind,
        change: `${name} is of ${type}`,
        source: source.replace(`${name} = new Int32`, `${name} = new ${type}`),
      };
  }
  for (const name of numbersIn(source)) {
    for (const [sign, shift] of [
      ["signed", ">>"],
      ["unsigned", ">>>"],
    ]) {
      const narrowed = source.replace(LOOP_HEAD, `$& ${name} = (${name} << (32 - K)) ${shift} (32 - K);`);
      yield { kind, change: `${name} has K bits, ${sign}`, source: narrowed, values: [8, 10, 12, 14, 15, 16] };
    }
  }
}

function* earlyExits(source: string): Generator<Variant> {
  const names = numbersIn(source);
  const conditions = names.flatMap((a) => [
    ...[`${a} >= K`, `${a} <= -K`, `2 * ${a} >= n`, `2 * ${a} > n`, `3 * ${a} > n`],
    ...names.filter((b) => b !== a).flatMap((b) => [`${a} > n - ${b}`, `${a} - ${b} >= K`]),
  ]);
  for (const condition of conditions) {
    const values = condition.includes("K") ? SOME_SIZES.filter((_, i) => i % 2 === 0) : undefined;
    for (const { loop, source: changed } of atEachLoop(source, ` if (${condition}) break;`))
      yield { kind: "early exit", change: `loop ${loop} ends when ${condition}`, source: changed, values };
  }
}

/** Loops are counted, so that an endless one ends. Undefined if the change left no valid JavaScript. */
function compiled(source: string): ((input: string, k?: number) => unknown) | undefined {
  const counted = source.replace(LOOP_HEAD, "$& if (--steps < 0) return s.length > 64 ? undefined : NaN;");
  try {
    return new Function("s", "K", `"use strict"; let steps = 5000 + 8 * s.length; ${counted}`) as () => unknown;
  } catch {
    return undefined;
  }
}

export const unchanged = (source: string): Mutant["solve"] => compiled(source) as Mutant["solve"];

/** The mutants of each change: one, or one for each value of K, smallest first. */
export function* mutantsOf(source: string): Generator<Mutant[]> {
  for (const variants of [changedTokens, capacities, narrowIntegers, earlyExits]) {
    for (const { kind, change, source: changed, values = [undefined] } of variants(source)) {
      const solve = compiled(changed);
      if (solve)
        yield values.map((k) => ({
          kind,
          change: change.replace(/\bK\b/, String(k)),
          solve: (input) => solve(input, k),
        }));
    }
  }
}
