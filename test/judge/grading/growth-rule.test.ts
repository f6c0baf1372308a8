// The rule on real timings, with no clock. `node dist/bench/growth.js --seen --record FILE` recorded them on a busy machine.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { classifyGrowth } from "../../../judge/index.js";
import { MB } from "../../../judge/rules/limits.js";

const RECORDED = readFileSync("test/judge/grading/timings.jsonl", "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line))
  .map(({ file, timings }) => [
    file,
    timings.map(([shape, size, ms, mb]) => ({ shape, size, ms, memoryBytes: mb * MB })),
  ]);
const LINEAR = RECORDED.filter(([file]) => file.startsWith("linear/")).map(([, timings]) => timings);

test.for(RECORDED)("%s gets its class, in whatever order its calls were made", ([file, timings]) => {
  const kind = file.startsWith("slow/") ? "superlinear" : "linear";
  expect([classifyGrowth(timings), classifyGrowth(timings.toReversed())]).toEqual([kind, kind]);
});

test("no linear file is superlinear, however early the measuring ends, and if any one call takes 20 times as long", () => {
  fc.assert(
    fc.property(fc.constantFrom(...LINEAR), fc.nat(), fc.nat(), (timings, end, unlucky) => {
      const some = timings.slice(0, 1 + (end % timings.length));
      const disturbed = some.map((one, i) => (i === unlucky % some.length ? { ...one, ms: 20 * one.ms } : one));
      expect(classifyGrowth(disturbed)).not.toBe("superlinear");
    }),
    { numRuns: 1000 },
  );
});

test("too few timings are unknown", () => {
  expect(classifyGrowth([])).toBe("unknown");
  expect(classifyGrowth([{ shape: "flat", size: 500, ms: 0.001, memoryBytes: 0 }])).toBe("unknown");
});
