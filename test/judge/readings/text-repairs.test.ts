// A repair of the text gives back the solution's own lines, all of them and no other. That needs no sandbox to check.
// wrapped.test.ts grades a few of each from end to end.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { languageIds, languageOfFile, loadLanguage } from "../../../judge/languages/catalogue.js";
import { sampleSource } from "../../../judge/languages/starter.js";
import { firstReading, nextReading } from "../../../judge/readings/reading.js";
import { SLOW } from "../../tiers.js";
import { TEXT_WRAPPINGS, WRONG_FILES } from "./wrappings.js";

const codeOf = (text) =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);

/** It is told, as by a compiler, of the first line that is not the solution's. */
async function repaired(id, source, solution) {
  const language = await loadLanguage(id);
  const own = new Set(["", ...codeOf(solution)]);
  let reading = await firstReading(language, { source });
  for (;;) {
    const line = 1 + reading.source.split("\n").findIndex((text) => !own.has(text.trim()));
    const next =
      line > 0 &&
      (await nextReading(reading, { kind: "compile", detail: `solution.${language.extensions[0]}:${line}`, line }));
    if (!next) return reading.source;
    reading = next;
  }
}

describe.for(languageIds)("%s", (id) => {
  const wrong = WRONG_FILES.filter((path) => languageOfFile(path) === id).map((path) => readFileSync(path, "utf8"));

  test.for(Object.entries(TEXT_WRAPPINGS))("with %s", id === "python" ? {} : SLOW, async ([, wrap]) => {
    for (const solution of [sampleSource(id, "reference"), ...wrong]) {
      expect(codeOf(await repaired(id, wrap(solution, id), solution))).toEqual(codeOf(solution));
    }
  });
});
