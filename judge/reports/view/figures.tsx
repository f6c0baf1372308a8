import type { JSX } from "preact";
import type { Figure } from "../description.js";

interface TonedFigure extends Figure {
  /** A class that colours the value. */
  readonly tone?: string;
}

/** A row of labelled headline values. */
export function Figures({ figures }: { figures: readonly TonedFigure[] }): JSX.Element {
  return (
    <dl class="figures">
      {figures.map(({ label, value, detail, tone }) => (
        <div>
          <dt>{label}</dt>
          <dd class={tone}>
            {value}
            {detail && <small> {detail}</small>}
          </dd>
        </div>
      ))}
    </dl>
  );
}
