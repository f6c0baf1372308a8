import type { JSX } from "preact";
import type { Score } from "../../schema/report.js";
import { printableLine } from "../../text/printable.js";
import { scoreSentence } from "../wording.js";

/** Each part of a score, earned or missed. */
export function ScoreView({ score }: { score: Score }): JSX.Element {
  return (
    <>
      {score.estimated && <p>{scoreSentence(score)}.</p>}
      <p class="score-parts">
        {score.parts.map(({ name, points, of }) => (
          <span class={`badge ${points === of ? "good" : "bad"}`}>
            {printableLine(name)}: {points} of {of}
          </span>
        ))}
      </p>
    </>
  );
}
