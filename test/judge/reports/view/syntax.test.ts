import fc from "fast-check";
import { expect, test } from "vitest";
import { languageIds } from "../../../../judge/languages/catalogue.js";
import { sampleSource } from "../../../../judge/languages/starter.js";
import { colouredLines, type Token } from "../../../../judge/reports/view/syntax.js";

const textOf = (lines: Token[][]): string => lines.map((line) => line.map(({ text }) => text).join("")).join("\n");

test.for(languageIds)("colours %s, and changes no character of any text", (id) => {
  const reference = sampleSource(id, "reference");
  expect(colouredLines(reference, id).flat()).toContainEqual({
    text: id === "haskell" ? "where" : "for",
    classes: "token-keyword",
  });
  const scraps = fc.array(fc.constantFrom(...reference.split(/\b/), "\n", '"', "/*", "候"), { size: "medium" });
  fc.assert(fc.property(scraps, (pieces) => textOf(colouredLines(pieces.join(""), id)) === pieces.join("")));
});

test("a very long file is kept whole, without colour", () => {
  const source = "let a = 1;\n".repeat(10_000);
  const lines = colouredLines(source, "javascript");
  expect(textOf(lines)).toBe(source);
  expect(lines.flat().filter(({ classes }) => classes)).toEqual([]);
});

test.for(languageIds)("survives %s that nests thousands deep", (id) => {
  const source = `x = ${"(".repeat(3000)}1${")".repeat(3000)};\ny = ${"a+".repeat(15_000)}a;`;
  expect(textOf(colouredLines(source, id))).toBe(source);
});
