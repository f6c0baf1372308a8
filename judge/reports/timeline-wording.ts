// What a timeline says in words, for every form that shows one. It runs in a browser too.

import type { Effort } from "../interviews/effort.js";
import type { EarlierResult, Ending, InviteStatus } from "../interviews/invite.js";
import { type InputResult, isRight, type RunOutcome } from "../interviews/run.js";
import type { TimelineEvent } from "../interviews/timeline.js";
import { languageLabels } from "../languages/catalogue.js";
import { minutesText, timeLeftText } from "../text/durations.js";
import { formatCount } from "../text/quantities.js";
import { verdictLabels } from "./verdict-labels.js";
import { momentLabel } from "./view/labels.js";

export type Tone = "good" | "warn" | "bad" | "neutral";

export const statusLabels: Readonly<Record<InviteStatus, string>> = {
  invited: "Invited",
  started: "Working",
  submitted: "Done",
  expired: "Expired",
};

/** "4:07", or "1:04:07". */
export function clockText(ms: number): string {
  const seconds = Math.max(0, Math.floor(ms / 1000));
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const two = (count: number): string => String(count).padStart(2, "0");
  return `${hours > 0 ? `${hours}:${two(minutes)}` : minutes}:${two(seconds % 60)}`;
}

interface Progress {
  readonly status: InviteStatus;
  readonly expiresAt: string;
  readonly deadline?: string;
  readonly ending?: Ending;
}

/** The time that matters to an invite in its status. */
export function progressText({ status, expiresAt, deadline, ending }: Progress, now: number): string {
  if (status === "invited") return `start by ${momentLabel(expiresAt)}`;
  if (status === "started") return `${timeLeftText(Date.parse(deadline as string) - now)} left`;
  return momentLabel(ending?.at ?? expiresAt);
}

/** Gives the milliseconds from the start to a moment. The time between an ending and a reopening is left out. */
export function interviewClock(timeline: readonly TimelineEvent[]): (at: string) => number {
  const start = Date.parse(timeline.find(({ type }) => type === "started")?.at ?? "");
  const pauses = timeline.flatMap((event) =>
    event.type === "reopened" && event.earlier ? { from: Date.parse(event.earlier.at), to: Date.parse(event.at) } : [],
  );
  return (at) => {
    const now = Date.parse(at);
    return pauses.reduce((ms, { from, to }) => ms - Math.max(0, Math.min(now, to) - from), now - start);
  };
}

/** How far into the interview an event came. Empty before the start. */
export function elapsedText(timeline: readonly TimelineEvent[], { type, at }: TimelineEvent): string {
  const ms = interviewClock(timeline)(at);
  return type !== "invited" && ms >= 0 ? clockText(ms) : "";
}

export function resultLabel(result: InputResult): { text: string; tone: Tone } {
  if (result.error?.verdict === "judge_error") return { text: "Not run", tone: "neutral" };
  if (result.error) return { text: verdictLabels[result.error.verdict], tone: "bad" };
  if (result.actual === null) return { text: "Not run", tone: "neutral" };
  return isRight(result) ? { text: "Right", tone: "good" } : { text: "Wrong", tone: "bad" };
}

export function runLabel({ error, results }: Partial<RunOutcome>): { text: string; tone: Tone } {
  if (results === undefined) return { text: "Running", tone: "neutral" };
  if (error?.verdict === "judge_error") return { text: "Could not be run", tone: "neutral" };
  if (error) return { text: verdictLabels[error.verdict], tone: "bad" };
  const right = results.filter(isRight).length;
  return { text: `${right} of ${results.length} right`, tone: right === results.length ? "good" : "bad" };
}

function earlierText(earlier: EarlierResult | undefined): string {
  if (earlier?.language === undefined) return "";
  const { verdict, points } = earlier;
  const result = verdict ? verdictLabels[verdict] : "not graded yet";
  return `. The result until then: ${result}${points === undefined ? "" : `, ${points} points`}`;
}

export function eventText(timeline: readonly TimelineEvent[], event: TimelineEvent): string {
  switch (event.type) {
    case "invited":
      return "Invited";
    case "started":
      return "Started";
    case "run":
      return `Run ${timeline.filter(({ type }) => type === "run").indexOf(event) + 1}, in ${languageLabels[event.language]}`;
    case "submitted":
      return event.by === "candidate" ? "Submitted" : "Time ran out, and the saved code was submitted";
    case "outage":
      return `The server was down for ${clockText(event.ms)}, and that time was given back`;
    case "extended":
      return `Given ${minutesText(event.minutes)} more`;
    case "reopened":
      return `Reopened for ${minutesText(event.minutes)}${earlierText(event.earlier)}`;
    case "late":
      return `Late text in ${languageLabels[event.language]}, which does not count`;
    case "relinked":
      return "Given a new link";
    case "backup":
      return "The records were restored from a backup made now, so the candidate’s later work may be missing";
    case "expired":
      return timeline.some(({ type }) => type === "started") ? "Time ran out, with nothing written" : "Expired unused";
  }
}

export function minutesUsed({ seconds }: Effort): number {
  return Math.round(seconds / 6) / 10;
}

export function effortText(effort: Effort): string {
  const { runs, pastedCharacters: pasted } = effort;
  return `${minutesUsed(effort)} min, ${runs} ${runs === 1 ? "run" : "runs"}, ${formatCount(pasted)} ${pasted === 1 ? "character" : "characters"} pasted`;
}
