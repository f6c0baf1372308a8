import { expect, test } from "vitest";
import { dueTime } from "../../../cli/times.js";
import { minutesIn, minutesText, timeLeftText } from "../../../judge/text/durations.js";

test("a length is read as people write it", () => {
  expect(["45", "1,5", "90m", "2H", "3 days", "1h 30min", "0.5d"].map(minutesIn)).toEqual([
    45, 1.5, 90, 120, 4320, 90, 720,
  ]);
  expect(["", "h", "-5", "2w", "1h30", "1.2.3", "30m1h"].map(minutesIn)).toEqual(Array(7).fill(Number.NaN));
});

test("a length is shown in its largest units", () => {
  expect([1, 90, 150, 1440, 4320].map(minutesText)).toEqual([
    "1 minute",
    "90 minutes",
    "2 hours 30 minutes",
    "24 hours",
    "3 days",
  ]);
  expect([0, 90, 125, 4319, 4320].map((minutes) => timeLeftText(minutes * 60_000))).toEqual([
    "1 min",
    "90 min",
    "2 h 5 min",
    "2 d 23 h",
    "3 d",
  ]);
});

test("a due time is a date, a time or a length from now", () => {
  expect(["2027-03-02T17:00+01:00", "2027-03-02 16:00 UTC"].map(dueTime)).toEqual(
    Array(2).fill("2027-03-02T16:00:00.000Z"),
  );
  expect(dueTime("2027-03-02")).toBe(new Date(2027, 2, 2, 23, 59, 59).toISOString());
  expect((Date.parse(dueTime("3d")) - Date.now()) / 86_400_000).toBeCloseTo(3);
  for (const text of ["2027-02-30", "2027-03-02 25:00", "Friday", "3", "02/03/2027"])
    expect(() => dueTime(text)).toThrow("Give a time");
});
