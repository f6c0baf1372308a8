import { clipped, printable } from "../text/printable.js";
import type { Code, Ending, Invite, InviteEvent } from "./invite.js";
import type { InputResult, Run, RunError, RunOutcome } from "./run.js";

/** Of each text of a run but its code. Enough to see what the candidate saw, while 100 runs still fit one reply. */
const KEPT_LENGTH = 200;

export interface RunEvent extends Code, Partial<RunOutcome> {
  readonly type: "run";
  readonly at: string;
  readonly id: string;
  readonly status: Run["status"];
}

export type TimelineEvent =
  | { readonly type: "invited" | "started" | "expired"; readonly at: string }
  | RunEvent
  | InviteEvent
  | ({ readonly type: "late"; readonly at: string } & Code)
  | ({ readonly type: "submitted" } & Required<Ending>);

function brief(text: string): string {
  return clipped(printable(text), KEPT_LENGTH);
}

function briefError(error: RunError | undefined): RunError | undefined {
  return error && { ...error, message: brief(error.message) };
}

function briefResult({ input, expected, actual, shown: both, output, error }: InputResult): InputResult {
  const shown = typeof actual === "string" ? brief(actual) : actual;
  const asText = both && { shown: { expected: brief(both.expected), actual: both.actual && brief(both.actual) } };
  return { input: brief(input), expected, actual: shown, ...asText, output: brief(output), error: briefError(error) };
}

function runEvent({ id, at, status, language, source, outcome }: Run): RunEvent {
  const event = { type: "run", at, id, status, language, source } as const;
  if (outcome === undefined) return event;
  const { error, results, notes } = outcome;
  return { ...event, error: briefError(error), results: results.map(briefResult), notes: notes.map(brief) };
}

function endingEvent({ at, by, language }: Ending): TimelineEvent {
  return language === undefined ? { type: "expired", at } : { type: "submitted", at, by, language };
}

function lastEvents({ startedAt, expiresAt, ending }: Invite, now: number): TimelineEvent[] {
  if (ending !== undefined) return [endingEvent(ending)];
  return startedAt || now < Date.parse(expiresAt) ? [] : [{ type: "expired", at: expiresAt }];
}

/** Oldest first. */
export function timelineOf(invite: Invite, runs: readonly Run[], now: number): TimelineEvent[] {
  const { createdAt, startedAt, events = [], late = [] } = invite;
  const all: TimelineEvent[] = [
    { type: "invited", at: createdAt },
    ...(startedAt === undefined ? [] : [{ type: "started", at: startedAt } as const]),
    ...runs.map(runEvent),
    ...events.flatMap((event) =>
      event.type === "reopened" && event.earlier ? [endingEvent(event.earlier), event] : event,
    ),
    ...lastEvents(invite, now),
    ...late.map(({ isBehind: _, ...code }) => ({ type: "late", ...code }) as const),
  ];
  return all.sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
}
