// The built `lbs`, and what one run of it cost.
import { fileURLToPath } from "node:url";
import { KB } from "../judge/rules/limits.js";

export const LBS = fileURLToPath(new URL("../cli/main.js", import.meta.url));
/** Node's flags for a process whose cost `costIn` will read. */
export const METERED = ["--import", new URL("report-peak.js", import.meta.url).href];
export const NODE = [process.execPath, ...METERED];

/** Peak memory and processor time. Anything else on standard error means that the run went wrong. */
export function costIn(stderr: string): { bytes: number; ms: number } {
  const [, kilobytes, ms] = /^\n(\S+) (\S+)$/.exec(stderr) ?? [];
  if (ms === undefined) throw new Error(stderr);
  return { bytes: Number(kilobytes) * KB, ms: Number(ms) };
}
