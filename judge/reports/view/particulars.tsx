import type { Child } from "hono/jsx";
import type { JSX } from "hono/jsx/jsx-runtime";
import { printable } from "../../text/printable.js";
import { formatCount } from "../../text/quantities.js";
import type { Particulars } from "../round.js";
import { minutesUsed } from "../timeline-wording.js";
import { Figures } from "./figures.js";

/** One titled part of a report. `level` is that of the report's own heading. */
export function Part({ title, level, children }: { title: string; level: 1 | 2; children?: Child }): JSX.Element {
  const Heading = level === 1 ? "h2" : "h3";
  return (
    <section class="part">
      <Heading>{title}</Heading>
      <div>{children}</div>
    </section>
  );
}

/** The interviewer's note, and the effort with its playback. */
export function ParticularsView({
  note,
  effort,
  playback,
  level,
}: Particulars & { playback?: Child; level: 1 | 2 }): JSX.Element {
  const figures = effort && [
    { label: "Minutes used", value: minutesUsed(effort).toFixed(1) },
    { label: "Runs", value: formatCount(effort.runs) },
    {
      label: "Characters pasted",
      value: formatCount(effort.pastedCharacters),
      tone: effort.pastedCharacters > 0 ? "warn" : undefined,
    },
  ];
  return (
    <>
      {note && (
        <Part title="Interviewer’s note" level={level}>
          <p class="note">{printable(note)}</p>
        </Part>
      )}
      {figures && (
        <Part title="Effort" level={level}>
          <Figures figures={figures} />
          {playback}
        </Part>
      )}
    </>
  );
}
