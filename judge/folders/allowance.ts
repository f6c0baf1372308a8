// How much may still be unpacked. An archive shares this with those inside it, so that nesting multiplies nothing.
import { InputError } from "../errors/input-error.js";
import { formatBytes, formatCount } from "../text/quantities.js";
import { MAX_ZIP_BYTES, MAX_ZIP_ENTRIES, MAX_ZIP_TEXT_BYTES } from "./limits.js";

type Measure = "bytes" | "entries" | "text";

export interface Allowance {
  /** How many archives lie around the file. */
  readonly depth: number;
  readonly left: Record<Measure, number>;
}

export function fullAllowance(): Allowance {
  return { depth: 0, left: { bytes: MAX_ZIP_BYTES, entries: MAX_ZIP_ENTRIES, text: MAX_ZIP_TEXT_BYTES } };
}

/** The end of a sentence about an archive. */
export function pastLimit(measure: Measure): string {
  const excess = {
    bytes: `unpacks to over ${formatBytes(MAX_ZIP_BYTES)}`,
    entries: `holds over ${formatCount(MAX_ZIP_ENTRIES)} files`,
    text: `holds over ${formatBytes(MAX_ZIP_TEXT_BYTES)} of source and text`,
  };
  return `${excess[measure]}; split it up, or unpack it and name the folder`;
}

/** It refuses the outermost archive, since no one archive inside that is to blame. */
export class AllowanceSpent extends InputError {}

export function spend({ left }: Allowance, measure: Measure, amount: number): void {
  const isPast = amount > left[measure];
  left[measure] = Math.max(0, left[measure] - amount);
  if (isPast) throw new AllowanceSpent(`the archive, with any others in it or sent with it, ${pastLimit(measure)}`);
}
