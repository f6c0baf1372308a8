import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Bin, lbp, lbs, lbsl, lbsSpan, linear, Nul, parse, parseF, pr, prF, size, spec } from "../../core/index.js";
import { everyString } from "../../judge/cases/strings.js";
import { SLOW } from "../tiers.js";
import { forest, parens, tree } from "./arbitraries.js";

const pair = Bin(Nul, Nul);

// The paper's `step`, on immutable lists.
const step = (x, [t, u, ...ts]) => {
  if (x === ")") return u === undefined ? [Nul, t] : [Nul, t, u, ...ts];
  return u === undefined ? [Nul] : [Bin(t, u), ...ts];
};
const foldr = (xs) => [...xs].reduceRight((ts, x) => step(x, ts), [Nul]);
const scanr = (xs) => [...xs].reduceRight((tss, x) => [step(x, tss[0])].concat(tss), [[Nul]]);

describe("the paper's examples", () => {
  test("section 1", () => {
    expect(pr(lbs("))(()())())()(").tree)).toBe("(()())()");
    expect(lbs("))(()())())()(")).toMatchObject({ length: 8, start: 2, end: 10 });
    expect(pr(Bin(Bin(Nul, pair), pair))).toBe("(()())()");
  });

  test("section 3", () => {
    expect(parseF("(())()))()")).toEqual([Bin(pair, pair), Nul, pair]);
    expect(parseF("()(()")).toBeUndefined();
  });

  test("figure 1", () => {
    const column = spec.inits("())()(").map(parseF);
    expect(column).toEqual([[Nul], undefined, [pair], [pair, Nul], undefined, [pair, pair], undefined]);
    expect(spec.filtJust(column)).toEqual([[Nul], [pair], [pair, Nul], [pair, pair]]);
  });
});

describe("the paper's laws", () => {
  const holds = (arbitrary, check) => fc.assert(fc.property(arbitrary, (value) => void check(value)));

  test("parsing inverts printing", () => {
    holds(tree, (t) => expect([parse(pr(t)), spec.parse(pr(t))]).toEqual([t, t]));
    holds(forest, (ts) => expect(parseF(prF(ts))).toEqual(ts));
  });

  test("printing inverts parsing, and both parsers refuse the same strings", () => {
    for (const xs of everyString(10)) {
      expect(parse(xs)).toEqual(spec.parse(xs));
      if (parseF(xs)) expect(prF(parseF(xs))).toBe(xs);
    }
  });

  test("size is the length of the printed tree", () => {
    holds(tree, (t) => expect(size(t)).toBe(spec.size(t)));
  });

  test("lbp is a fold", () => {
    holds(parens(30), (xs) => expect([lbp(xs), foldr(xs)[0]]).toEqual([spec.lbp(xs), spec.lbp(xs)]));
  });

  test("the scan lemma gives lbs", () => {
    holds(parens(30), (xs) => {
      expect(spec.tails(xs).map(foldr)).toEqual(scanr(xs));
      const heads = scanr(xs).map(([head]) => head);
      expect(lbs(xs).tree).toEqual(spec.maxBy(size, heads));
    });
  });

  test("the oracle is the specification, and splits into prefixes of suffixes", () => {
    holds(parens(24), (xs) => {
      expect(spec.lbs(xs).tree).toEqual(spec.maxBy(size, spec.filtJust(spec.segments(xs).map(spec.parse))));
      expect(spec.lbs(xs).tree).toEqual(spec.maxBy(size, spec.tails(xs).map(spec.lbp)));
    });
  });
});

test("every form agrees with the oracle on every string up to 14 characters, ties included", () => {
  const all = everyString(14);
  const differing = all.filter((xs) => {
    const { tree, ...span } = spec.lbs(xs);
    const expected = [{ tree, ...span }, span, span.length, span.length];
    return JSON.stringify([lbs(xs), lbsSpan(xs), linear.lbsl(xs), lbsl(xs)]) !== JSON.stringify(expected);
  });
  expect(all).toHaveLength(2 ** 15 - 1);
  expect(differing).toEqual([]);
  expect(lbs("(()))()()")).toMatchObject({ start: 0, end: 4 });
});

test.each([
  ["nested", "(".repeat(5e6) + ")".repeat(5e6)],
  ["flat", "()".repeat(5e6)],
])("ten million %s characters overflow no stack", SLOW, (_, xs) => {
  const { tree, length } = lbs(xs);
  expect([length, linear.lbsl(xs), lbsl(xs)]).toEqual([1e7, 1e7, 1e7]);
  expect(pr(tree) === xs).toBe(true);
  expect(prF(parseF(xs)) === xs).toBe(true);
});
