// An interview's history and timeline, as the player takes them. It runs in a browser too.

import type { HistoryEdit } from "../interviews/edits.js";
import type { TimelineEvent } from "../interviews/timeline.js";
import { languageLabels } from "../languages/catalogue.js";
import { formatCount } from "../text/quantities.js";
import { eventText, interviewClock, runLabel, type Tone } from "./timeline-wording.js";

/** `ms` is on the interview's clock, `language` a place in `languages`, and a `to` of null the end of the text. */
export type Step = readonly [ms: number, language: number, from: number, to: number | null, text: string];

export interface Mark {
  readonly ms: number;
  readonly tone: Tone;
  readonly label: string;
}

export interface Recording {
  readonly languages: readonly string[];
  readonly steps: readonly Step[];
  readonly marks: readonly Mark[];
  /** True if some saves came without their keys, so that typing cannot be told from pasting in them. */
  readonly isCoarse: boolean;
}

/** Undefined if nothing was written. */
export function recordingOf(edits: readonly HistoryEdit[], timeline: readonly TimelineEvent[]): Recording | undefined {
  if (edits.length === 0) return undefined;
  const msOf = interviewClock(timeline);
  const used = [...new Set(edits.map(({ language }) => language))];
  const marks = timeline
    .filter((event) => event.type === "run")
    .map((run): Mark => {
      const { text, tone } = runLabel(run);
      return { ms: msOf(run.at), tone, label: `${eventText(timeline, run)}: ${text}` };
    });
  let ms = 0;
  const steps = edits.map(({ at, language, from, to = null, text, kind }, i): Step => {
    ms = Math.max(ms, msOf(at));
    if (i > 0 && language !== edits[i - 1]?.language)
      marks.push({ ms, tone: "neutral", label: `Changed to ${languageLabels[language]}` });
    if (kind === "paste") marks.push({ ms, tone: "warn", label: `Pasted ${formatCount(text.length)} characters` });
    return [ms, used.indexOf(language), from, to, text];
  });
  return {
    languages: used.map((language) => languageLabels[language]),
    steps,
    marks: marks.sort((a, b) => a.ms - b.ms),
    isCoarse: edits.some(({ kind, text }) => kind === "save" && text !== ""),
  };
}
