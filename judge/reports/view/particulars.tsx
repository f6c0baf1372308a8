import type { ComponentChildren, JSX } from "preact";
import type { Report } from "../../schema/report.js";
import { printable, printableLine } from "../../text/printable.js";
import { formatCount } from "../../text/quantities.js";
import { correctionText, countedSentence } from "../corrections.js";
import type { Particulars } from "../round.js";
import { minutesUsed } from "../timeline-wording.js";
import { Figures } from "./figures.js";

/** One titled part of a report. `level` is that of the report's own heading. */
export function Part({
  title,
  level,
  children,
}: {
  title: string;
  level: 1 | 2;
  children?: ComponentChildren;
}): JSX.Element {
  const Heading = level === 1 ? "h2" : "h3";
  return (
    <section class="part">
      <Heading>{title}</Heading>
      <div>{children}</div>
    </section>
  );
}

/** It shows only in print, where it heads each page of a report. */
export function RunningHead({ name }: { name: string }): JSX.Element {
  return (
    <div class="running-head" aria-hidden="true">
      {printableLine(name)}
    </div>
  );
}

interface ParticularsProps extends Particulars {
  readonly report?: Report;
  readonly sameAs?: readonly string[];
  readonly playback?: ComponentChildren;
  readonly level: 1 | 2;
}

/** Any correction, the person's other work, the interviewer's note, and the effort with its playback. */
export function ParticularsView(props: ParticularsProps): JSX.Element {
  const { note, effort, playback, level, remarks = [], sameAs = [] } = props;
  const counts = countedSentence(props);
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
      {counts && (
        <Part title={correctionText(props) ? "Corrected" : "Weighted"} level={level}>
          <p>{counts}</p>
        </Part>
      )}
      {sameAs.length > 0 && (
        <Part title="Same code" level={level}>
          <p>
            <span class="flag warn">The code matches that of {printableLine(sameAs.join(", "))}.</span> The round shows
            the evidence. A match changes no score.
          </p>
        </Part>
      )}
      {remarks.length > 0 && (
        <Part title="Other work" level={level}>
          {remarks.map((remark) => (
            <p>{printableLine(remark)}</p>
          ))}
        </Part>
      )}
      {note && (
        <Part title="The team’s notes" level={level}>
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
