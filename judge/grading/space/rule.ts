// From the bytes that calls held, to a class. Each length is four times the one before.
import { MAX_LENGTH } from "../../cases/case.js";
import type { Precision } from "../../languages/precision.js";
import type { Space } from "../../schema/report.js";

export const STEP = 4;
/** Halfway, as a power, between linear and quadratic. */
const SUPERLINEAR_STEP = STEP ** 1.5;
/** Under this, a steep step is a table that doubled, or one that is made only for long inputs. */
const SUPERLINEAR_BYTES_PER_CHARACTER = 100;
/** Most of a copy of the input. A smaller rise may be the runtime's own, and must come twice. */
const PLAIN_BYTES_PER_CHARACTER = 0.75;

/** What the worst shape held at one length. */
export interface Point {
  readonly length: number;
  readonly bytes: number;
}

/** Why no longer input was measured: it crashed or was wrong there, or else the judge gave up. */
export type Ending = "failed" | "stopped";

export const UNKNOWN: Space = { class: "unknown", bytesPerCharacter: 0 };
const CONSTANT: Space = { class: "constant", bytesPerCharacter: 0 };

const spaceOf = (kind: Space["class"], each: number): Space => ({
  class: kind,
  bytesPerCharacter: Number(each.toPrecision(2)),
});

/** The class of a rise over the last step; `unknown` for one that is in doubt, and nothing if it is level. */
function rise(points: readonly Point[], { noiseBytes }: Precision): Space | undefined {
  const [top, before, earlier] = points.toReversed() as [Point, Point, Point?];
  if (top.bytes - before.bytes <= noiseBytes) return undefined;
  const each = (top.bytes - before.bytes) / (top.length - before.length);
  if (top.bytes >= SUPERLINEAR_STEP * before.bytes && each >= SUPERLINEAR_BYTES_PER_CHARACTER)
    return spaceOf("superlinear", top.bytes / top.length);
  const roseBefore = earlier !== undefined && before.bytes - earlier.bytes > noiseBytes;
  return each >= PLAIN_BYTES_PER_CHARACTER || roseBefore ? spaceOf("linear", each) : UNKNOWN;
}

/**
 * The class, or nothing if a longer input must tell: while a rise is in doubt, until the meter is at its most precise,
 * and until the input has more characters than the call holds bytes, so that it would overflow any fixed buffer.
 */
export function classSoFar(points: readonly Point[], precision: Precision): Space | undefined {
  const top = points.at(-1);
  if (top === undefined || points.length < 2 || top.length < MAX_LENGTH) return undefined;
  const rising = rise(points, precision);
  if (rising !== undefined) return rising === UNKNOWN ? undefined : rising;
  return top.length >= precision.longest && top.bytes < top.length ? CONSTANT : undefined;
}

/** The class where no longer input can tell. */
export function classAtLast(points: readonly Point[], precision: Precision, ending: Ending): Space {
  const [top, before] = points.toReversed();
  if (top === undefined || before === undefined) return UNKNOWN;
  const rising = rise(points, precision);
  if (rising !== undefined) return rising;
  if (top.bytes < Math.max(top.length, MAX_LENGTH)) {
    const wouldShowCopy = PLAIN_BYTES_PER_CHARACTER * (top.length - before.length) > precision.noiseBytes;
    return wouldShowCopy ? CONSTANT : UNKNOWN;
  }
  // It has room for the problem's inputs and none for a longer one: that is a fixed buffer, used in full.
  const isFull = ending === "failed" && top.length >= MAX_LENGTH;
  return isFull ? spaceOf("linear", top.bytes / top.length) : UNKNOWN;
}
