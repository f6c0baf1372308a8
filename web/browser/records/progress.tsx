import type { JSX } from "preact";
import type { SubmissionView } from "../../../client/views.js";
import { gradedLabels } from "../../../judge/languages/other.js";
import { printableLine } from "../../../judge/text/printable.js";
import { formatCount } from "../../../judge/text/quantities.js";

const STEPS = [
  ["Received", "It is stored, so you can leave this page and find it under Records."],
  ["Queued", "Submissions are taken oldest first."],
  ["Grading", "Its answers are checked first, and then its time and space."],
] as const;

/** How far a record that has no report yet has come. */
export function Progress({
  record: { status, candidate, file, language, allRight },
}: {
  record: SubmissionView;
}): JSX.Element {
  const current = status === "queued" ? 1 : 2;
  return (
    <div class="card padded">
      <header>
        <h1>{printableLine(candidate || file)}</h1>
        <p class="quiet">
          {printableLine(file)} · {gradedLabels[language]}
        </p>
      </header>
      {allRight !== undefined && (
        <p class="notice good" role="status">
          <span>
            <strong>Right on all {formatCount(allRight)} cases.</strong> Its time and space are being measured.
          </span>
        </p>
      )}
      <ol class="steps">
        {STEPS.map(([name, detail], i) => (
          <li aria-current={i === current ? "step" : "false"}>
            <span class={i === current ? "spinner" : i < current ? "dot done" : "dot"} />
            <strong>{name}</strong>
            <small>{detail}</small>
          </li>
        ))}
      </ol>
    </div>
  );
}
