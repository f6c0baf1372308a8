import type { TimelineEvent } from "../../interviews/timeline.js";
import { printable, printableLine } from "../../text/printable.js";
import { elapsedText, eventText, runLabel } from "../timeline-wording.js";
import { momentLabel } from "../view/labels.js";
import type { Palette } from "./palette.js";

/** One event a line, by its time from the start. */
export function timelineText(timeline: readonly TimelineEvent[], { dim }: Palette): string {
  const line = (event: TimelineEvent): string => {
    const detail = event.type === "run" ? runLabel(event).text : momentLabel(event.at);
    const late = event.type === "late" ? printable(event.source).trimEnd().split("\n") : [];
    const head = `${dim(elapsedText(timeline, event).padStart(8))}  ${printableLine(`${eventText(timeline, event)}: ${detail}`)}`;
    return [head, ...late.map((text) => `${" ".repeat(10)}${dim("|")} ${text}`)].join("\n");
  };
  return timeline.map(line).join("\n");
}
