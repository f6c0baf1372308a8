import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { lbsl, lbsSpan } from "../../../core/index.js";
import { lbsl as oracle } from "../../../core/spec.js";
import { gradingCases } from "../../../judge/cases/grading-cases.js";
import { createRandom } from "../../../judge/cases/random.js";
import { shapeNames, shapes } from "../../../judge/cases/shapes.js";
import { balanced } from "../../../judge/cases/strings.js";

const seeds = Array.from({ length: 20 }, (_, i) => `seed ${i}`);

describe.each(shapeNames)("%s", (name) => {
  test("gives parentheses of exactly the length asked for", () => {
    for (const length of [...Array(70).keys(), 255, 256, 29_999, 30_000]) {
      for (const seed of seeds.slice(0, 5)) {
        expect(shapes[name](length, createRandom(seed))).toMatch(new RegExp(`^[()]{${length}}$`));
      }
    }
  });

  test("gives the same string for the same seed", () => {
    expect(shapes[name](501, createRandom("a"))).toBe(shapes[name](501, createRandom("a")));
  });
});

test("the best segment is where its shape says", () => {
  for (const seed of seeds) {
    const span = (name) => lbsSpan(shapes[name](1000, createRandom(seed)));
    expect(span("best-at-start").start).toBe(0);
    expect(span("best-at-end").end).toBe(1000);
    expect(span("best-in-middle")).toEqual({ start: 334, end: 666, length: 332 });
    for (const name of ["balanced", "nested", "nested-runs", "flat", "power-of-two-depth"]) {
      expect(span(name).length).toBe(1000);
    }
  }
});

test("balanced strings are uniform: each of the 14 of length 8 comes about as often", () => {
  const random = createRandom("uniform");
  const counts = new Map();
  for (let i = 0; i < 14_000; i++) {
    const s = balanced(8, random);
    counts.set(s, (counts.get(s) ?? 0) + 1);
  }
  expect([...counts.keys()].map(lbsl)).toEqual(Array(14).fill(8));
  for (const count of counts.values()) expect(Math.abs(count - 1000)).toBeLessThan(120);
});

test("a grading has every string up to 12 characters, and nothing over 30,000", () => {
  const groups = Object.fromEntries(gradingCases("a", "function").map(({ name, cases }) => [name, cases]));
  expect(groups.exhaustive).toHaveLength(8191);
  expect(groups.long.at(-1).input).toHaveLength(30_000);
  expect(gradingCases("b", "function")[3].cases).not.toEqual(groups.long);
});

test("the oracle agrees with every exhaustive case", () => {
  const { cases } = gradingCases("a", "function").find(({ name }) => name === "exhaustive");
  expect(cases.map(({ expected }) => expected)).toEqual(cases.map(({ input }) => oracle(input)));
});

test.each([
  [1, "function", "9d49d7358789edea"],
  [1, "program", "afbabb7b18440018"],
  [2, "function", "89669ec49246db13"],
  [2, "program", "4c8eab55001d1b15"],
])("suite version %s always gives a %s the same cases", (version, mode, hash) => {
  const cases = JSON.stringify(gradingCases("pinned", mode, version));
  expect(createHash("sha256").update(cases).digest("hex").slice(0, 16)).toBe(hash);
});
