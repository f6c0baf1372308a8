// Arranges timings for the rule: one curve for each shape of input, with one point for each size.
import { MB } from "../../rules/limits.js";
import type { Timing } from "../../schema/report.js";
import { median } from "../median.js";

/** A call on an input of this size does no work, so its time is what a program takes to start. */
export const START_SIZE = 2;

export interface Point {
  readonly size: number;
  /** The quickest call, since noise only ever adds time, less a program's start. */
  readonly ms: number;
  /** The same for one character, in nanoseconds. */
  readonly ns: number;
  readonly calls: number;
  /** The work was too little to tell from the program's start, so `ms` is the most that it could be. */
  readonly isNoise: boolean;
  /** How far the process's peak memory has risen since inputs were a quarter of this size. */
  readonly grownMB: number;
}

/** Smallest size first. */
export type Curve = readonly Point[];

/** 0 for a function, whose time starts at its call. */
export function startMs(timings: readonly Timing[]): number {
  return median(timings.filter(({ size }) => size === START_SIZE).map(({ ms }) => ms));
}

/** A program's start varies by up to half, so no less work than that can be seen. */
export function workMs(ms: number, start: number): number {
  return Math.max(ms - start, start / 2);
}

export function curveOf(timings: readonly Timing[], shape: string): Curve {
  const start = startMs(timings);
  const own = timings.filter((one) => one.shape === shape && one.size > START_SIZE);
  return [...new Set(own.map(({ size }) => size))]
    .sort((a, b) => a - b)
    .map((size) => {
      const calls = own.filter((one) => one.size === size);
      const least = Math.min(...calls.map(({ ms }) => ms));
      const ms = workMs(least, start);
      const peak = Math.max(...calls.map(({ memoryBytes }) => memoryBytes));
      const before = Math.min(...timings.filter((one) => one.size > size / 5).map(({ memoryBytes }) => memoryBytes));
      const grownMB = (peak - before) / MB;
      return { size, ms, ns: (1e6 * ms) / size, calls: calls.length, isNoise: ms > least - start, grownMB };
    });
}

export function curvesOf(timings: readonly Timing[]): Map<string, Curve> {
  const shapes = new Set(timings.filter(({ size }) => size > START_SIZE).map(({ shape }) => shape));
  return new Map([...shapes].map((shape) => [shape, curveOf(timings, shape)]));
}
