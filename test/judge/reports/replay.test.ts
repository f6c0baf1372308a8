import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { replayCommand } from "../../../judge/reports/replay.js";
import { DEFAULT_LIMITS, KB, MB } from "../../../judge/rules/limits.js";
import { needs } from "../../needs.js";
import { reportOf } from "./samples.js";

test("names only what differs from the defaults", () => {
  expect(replayCommand(reportOf())).toBe(
    "lbs judge candidate-a.js --seed spring --language javascript --suite-version 1",
  );
  const limits = { ...DEFAULT_LIMITS, timeMs: 500, memoryBytes: 64 * MB, outputBytes: 16 * KB };
  expect(replayCommand(reportOf({ entryNamed: true, suite: "own.json", allowSlow: true, limits }))).toBe(
    "lbs judge candidate-a.js --seed spring --language javascript --entry solve --suite own.json --allow-slow " +
      "--time-limit 500ms --memory-limit 64MB --output-limit 16KB",
  );
});

test("a file is never taken for an option", () => {
  expect(replayCommand(reportOf({ file: "--json" }))).toMatch(/^lbs judge \.\/--json /);
});

test.for(["two words.js", "it's.js", "$(echo a)`echo b`;*.js", "~", '"\\'])(
  "a shell reads %s back",
  (word, context) => {
    needs(context, "sh");
    const script = `lbs() { printf '%s\\n' "$2" "$4"; }; ${replayCommand(reportOf({ file: word, seed: word }))}`;
    expect(execFileSync("sh", ["-c", script], { encoding: "utf8" })).toBe(`${word}\n${word}\n`);
  },
);
