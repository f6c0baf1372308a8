// Any source within the size limit is read: none overflows the stack. bench/reading.ts times them.
import { expect } from "vitest";
import { HUGE_SOURCES } from "../../../bench/huge-sources.js";
import { loadLanguage } from "../../../judge/languages/catalogue.js";
import { sampleSource } from "../../../judge/languages/starter.js";
import { firstReading } from "../../../judge/readings/reading.js";
import { MAX_SOURCE_BYTES } from "../../../judge/rules/limits.js";
import { firstQuick } from "../../tiers.js";

firstQuick(HUGE_SOURCES)("$language with $name keeps its entry", async ({ language, filler }) => {
  const source = `${filler(MAX_SOURCE_BYTES - 2000)}\n${sampleSource(language, "reference")}`;
  expect(source.length).toBeGreaterThan(0.9 * MAX_SOURCE_BYTES);
  const entry = (await firstReading(await loadLanguage(language), { source })).target.name;
  expect(entry).toMatch(/longest_?valid/i);
});
