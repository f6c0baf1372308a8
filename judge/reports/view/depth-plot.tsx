import { type ScaleLinear, scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import { formatCount } from "../../text/quantities.js";
import { type Corner, depthProfile } from "./depth-profile.js";
import { Line, Plot, type Point, type Tick } from "./plot.js";

export interface Marked {
  readonly input: string;
  readonly start: number;
  readonly end: number;
}

/** About one for every two pixels of the widest plot. */
const COLUMNS = 400;

function wholeTicks(scale: ScaleLinear<number, number>, count: number): Tick[] {
  const values = scale.ticks(count).filter(Number.isInteger);
  return values.map((value) => ({ at: scale(value), label: formatCount(value || 0).replace("-", "−") }));
}

/** A balanced segment is a stretch that ends at the depth where it began and never dips below it. */
export function DepthPlot({ input, start, end }: Marked): JSX.Element {
  const stride = Math.ceil(input.length / COLUMNS);
  const segment = depthProfile(input, start, end, stride);
  const whole = [
    ...depthProfile(input, 0, start, stride),
    ...segment,
    ...depthProfile(input, end, input.length, stride),
  ];
  const depths = whole.map(([, depth]) => depth);
  const [lowest, highest] = [Math.min(...depths), Math.max(...depths)];
  const x = scaleLinear([0, input.length], [0, 100]);
  const y = scaleLinear([lowest, highest], [100, 0]).nice(4);
  const placed = (corners: Corner[]): Point[] => corners.map(([position, depth]) => [x(position), y(depth)]);
  return (
    <Plot
      kind="depth"
      label={`Depth against position, between ${formatCount(lowest)} and ${formatCount(highest)}`}
      xTicks={wholeTicks(x, 4)}
      yTicks={wholeTicks(y, 4)}
    >
      <Line kind="walk" points={placed(whole)} />
      {end > start && <Line kind="segment" points={placed(segment)} />}
    </Plot>
  );
}
