// Reading takes linear time: a source of the largest size against one a quarter of it, untouched and after a repair.

import { loadLanguage } from "../judge/languages/catalogue.js";
import { sampleSource } from "../judge/languages/starter.js";
import { firstReading, nextReading } from "../judge/readings/reading.js";
import { MAX_SOURCE_BYTES } from "../judge/rules/limits.js";
import { HUGE_SOURCES, type HugeSource } from "./huge-sources.js";
import { printTable, printTarget } from "./table.js";

/** Halfway from linear to quadratic. */
const MOST_RATIO = 8;
/** Shorter times are noise. */
const LEAST_MS = 50;

async function readingMs({ language, filler }: HugeSource, bytes: number): Promise<number> {
  const source = `${filler(bytes)}\n${sampleSource(language, "reference")}`;
  const loaded = await loadLanguage(language);
  const start = process.cpuUsage();
  await nextReading(await firstReading(loaded, { source }), { kind: "compile", detail: "", line: 1 });
  return process.cpuUsage(start).user / 1000;
}

const rows: [string, string, string, string][] = [];
let worst = 0;
for (const huge of HUGE_SOURCES) {
  await readingMs(huge, 1000);
  const [small, large] = [await readingMs(huge, MAX_SOURCE_BYTES / 4), await readingMs(huge, MAX_SOURCE_BYTES)];
  const ratio = large / Math.max(LEAST_MS, small);
  worst = Math.max(worst, ratio);
  rows.push([`${huge.language}: ${huge.name}`, small.toFixed(0), large.toFixed(0), ratio.toFixed(1)]);
}
printTable("Reading the largest sources", ["Source", "64 KB, ms", "256 KB, ms", "Ratio"], rows);
printTarget(`four times the source takes under ${MOST_RATIO} times as long`, worst < MOST_RATIO, worst.toFixed(1));
