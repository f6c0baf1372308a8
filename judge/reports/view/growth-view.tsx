import type { JSX } from "preact";
import type { Growth } from "../../schema/report.js";
import { printableLine } from "../../text/printable.js";
import { formatCount } from "../../text/quantities.js";
import { growthMeanings } from "../wording.js";
import { FigureTable } from "./figure-table.js";
import { GrowthPlot } from "./growth-plot.js";
import { callTimeLabel, shapeLabels } from "./labels.js";

export function GrowthView({ growth: { class: kind, exponent, shape, points } }: { growth: Growth }): JSX.Element {
  const hasReference = points.some(({ referenceMs }) => referenceMs > 0);
  const columns = ["Length", "This solution", ...(hasReference ? ["Reference"] : [])];
  const rows = points.map(({ size, ms, referenceMs }) => [
    formatCount(size),
    callTimeLabel(ms),
    ...(hasReference ? [callTimeLabel(referenceMs)] : []),
  ]);
  return (
    <>
      <p>
        {growthMeanings[kind]} Its worst shape of input is <code>{printableLine(shape)}</code>
        {shape in shapeLabels && `: ${shapeLabels[shape]}`}.
        {kind !== "unknown" && (
          <>
            {" "}
            There the exponent is <strong>{exponent.toFixed(2)}</strong>, where 1 is linear and 2 is quadratic.
          </>
        )}
      </p>
      {points.length > 0 && (
        <>
          <figure>
            <p class="legend">
              <span class="submission">This solution</span>{" "}
              {hasReference && <span class="reference">Reference solution</span>}
            </p>
            <GrowthPlot points={points} hasReference={hasReference} />
            <figcaption>Time of one call against the input’s length in characters, on logarithmic scales.</figcaption>
          </figure>
          <details>
            <summary>The measurements</summary>
            <FigureTable columns={columns} rows={rows} />
          </details>
        </>
      )}
    </>
  );
}
