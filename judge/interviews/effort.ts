import type { Invite } from "./invite.js";
import { givenBackMs } from "./outages.js";

/** Facts for a person to weigh beside the result. They change no score or rank. */
export interface Effort {
  /** On the clock: an outage, and the time between an ending and a reopening, are left out. */
  readonly seconds: number;
  readonly runs: number;
  /** From outside the editor. */
  readonly pastedCharacters: number;
}

export function effortOf(invite: Invite, now: number): Effort {
  const { startedAt, ending, events = [], runs, history } = invite;
  const closedMs = events.reduce(
    (sum, event) =>
      sum + (event.type === "reopened" && event.earlier ? Date.parse(event.at) - Date.parse(event.earlier.at) : 0),
    0,
  );
  const ms = startedAt
    ? (ending ? Date.parse(ending.at) : now) - Date.parse(startedAt) - closedMs - givenBackMs(invite)
    : 0;
  return {
    seconds: Math.max(0, Math.round(ms / 1000)),
    runs: runs.length,
    pastedCharacters: history?.pastedCharacters ?? 0,
  };
}
