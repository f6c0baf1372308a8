import { expect, test } from "vitest";
import { recordingOf } from "../../../judge/reports/recording.js";
import { elapsedText } from "../../../judge/reports/timeline-wording.js";

const at = (minutes) => new Date(minutes * 60_000).toISOString();

test("the timeline and the playback share one clock, which stands still until a reopening", () => {
  const ending = { at: at(40), by: "deadline", language: "python" };
  const timeline = [
    { type: "invited", at: at(0) },
    { type: "started", at: at(10) },
    { type: "submitted", ...ending },
    { type: "late", at: at(50) },
    { type: "reopened", at: at(1000), minutes: 10, earlier: ending },
    { type: "run", at: at(1002), language: "python", results: [], error: { verdict: "compile_error" } },
  ];
  expect(timeline.map((event) => elapsedText(timeline, event))).toEqual([
    "",
    "0:00",
    "30:00",
    "30:00",
    "30:00",
    "32:00",
  ]);
  expect(recordingOf([{ at: at(11), language: "python", from: 0, text: "x" }], timeline).marks).toEqual([
    { ms: 32 * 60_000, tone: "bad", label: "Run 1, in Python: Compile error" },
  ]);
});
