// Positions are percentages of the plot's area, so that it fills any width while its text keeps its size.
import type { ComponentChildren, JSX } from "preact";

export type Point = readonly [x: number, y: number];

export interface Tick {
  readonly at: number;
  readonly label: string;
}

export function percent(position: number): string {
  return `${position.toFixed(2)}%`;
}

export function Line({ points, kind }: { points: readonly Point[]; kind: string }): JSX.Element {
  return (
    <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      <polyline class={kind} points={points.map(([x, y]) => `${x.toFixed(2)},${y.toFixed(2)}`).join(" ")} />
    </svg>
  );
}

interface PlotProps {
  readonly kind: string;
  /** What it shows, for those who cannot see it. */
  readonly label: string;
  readonly xTicks: readonly Tick[];
  readonly yTicks: readonly Tick[];
  readonly children: ComponentChildren;
}

export function Plot({ kind, label, xTicks, yTicks, children }: PlotProps): JSX.Element {
  return (
    <div class={`plot ${kind}`}>
      <svg role="img" aria-label={label}>
        {yTicks.map(({ at, label }) => (
          <g>
            <line class="grid" x1="0" x2="100%" y1={percent(at)} y2={percent(at)} />
            <text x="-10" y={percent(at)} dy="0.35em" text-anchor="end">
              {label}
            </text>
          </g>
        ))}
        {xTicks.map(({ at, label }) => (
          <text x={percent(at)} y="100%" dy="1.7em" text-anchor="middle">
            {label}
          </text>
        ))}
        {children}
      </svg>
    </div>
  );
}
