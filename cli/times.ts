// Lengths and dates in flags.

import { InvalidArgumentError } from "commander";
import { MAX_MINUTES } from "../judge/interviews/limits.js";
import { LENGTH_FORMS, minutesIn, minutesText } from "../judge/text/durations.js";

export function interviewLength(text: string): number {
  const minutes = minutesIn(text);
  if (minutes > 0 && minutes <= MAX_MINUTES) return minutes;
  throw new InvalidArgumentError(`Give ${LENGTH_FORMS}: over 0, up to ${minutesText(MAX_MINUTES)}.`);
}

const DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|[+-]\d\d:\d\d)?)?$/;

/** In ISO 8601. A time with no zone is this machine's, a date alone is that day's end, and a length counts from now. */
export function dueTime(text: string): string {
  const [, day, time = "23:59:59", zone = ""] = DATE.exec(text.trim()) ?? [];
  // JavaScript would read the 30th of February as a day in March.
  const isRealDay = day !== undefined && new Date(day).toJSON()?.startsWith(day);
  const fromNow = /[a-z]$/i.test(text) ? minutesIn(text) * 60_000 : Number.NaN;
  const due = new Date(isRealDay ? `${day}T${time}${zone.replace("UTC", "Z")}` : Date.now() + fromNow).toJSON();
  if (due) return due;
  throw new InvalidArgumentError(
    'Give a time such as "2027-03-02 17:00" or 2027-03-02T17:00+01:00, or a length from now such as 3d.',
  );
}
