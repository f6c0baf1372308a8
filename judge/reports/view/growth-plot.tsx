import { scaleLog } from "d3-scale";
import type { JSX } from "preact";
import type { GrowthPoint } from "../../schema/report.js";
import { formatCount } from "../../text/quantities.js";
import { callTimeLabel } from "./labels.js";
import { Line, Plot, type Point, percent } from "./plot.js";

/** A clock can read zero, which a logarithm cannot place: it is drawn as one nanosecond. */
const LEAST_MS = 1e-6;
/** As many sizes as have room for their labels on a phone. */
const MOST_X_TICKS = 4;

function Series({ kind, points }: { kind: string; points: Point[] }): JSX.Element {
  return (
    <g class={kind}>
      <Line kind="trend" points={points} />
      {points.map(([x, y]) => (
        <circle cx={percent(x)} cy={percent(y)} r="3.5" />
      ))}
    </g>
  );
}

/** Both scales are logarithmic, so the slope of a line is its exponent. */
export function GrowthPlot({
  points,
  hasReference,
}: {
  points: readonly GrowthPoint[];
  hasReference: boolean;
}): JSX.Element {
  const sizes = points.map(({ size }) => size);
  const times = points
    .flatMap(({ ms, referenceMs }) => (hasReference ? [ms, referenceMs] : ms))
    .map((ms) => Math.max(ms, LEAST_MS));
  const x = scaleLog([Math.min(...sizes), Math.max(...sizes)], [0, 100]);
  const y = scaleLog([Math.min(...times), Math.max(...times)], [100, 0]).nice();
  const decades = y.ticks().filter((ms) => ms.toExponential(0).startsWith("1"));
  const every = Math.ceil(sizes.length / MOST_X_TICKS);
  const labelled = sizes.filter((_, i) => (sizes.length - 1 - i) % every === 0);
  const series = (time: "ms" | "referenceMs"): Point[] =>
    points.map((point) => [x(point.size), y(Math.max(point[time], LEAST_MS))]);
  return (
    <Plot
      kind="growth"
      label={`Time of one call against input length, for this solution${hasReference ? " and the reference" : ""}`}
      xTicks={labelled.map((size) => ({ at: x(size), label: formatCount(size) }))}
      yTicks={decades.map((ms) => ({ at: y(ms), label: callTimeLabel(ms) }))}
    >
      <Series kind="submission" points={series("ms")} />
      {/* The dashed line goes on top, so that both show where they coincide. */}
      {hasReference && <Series kind="reference" points={series("referenceMs")} />}
    </Plot>
  );
}
