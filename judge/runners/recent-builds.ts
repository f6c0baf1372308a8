// A candidate runs the same code again and again, and then submits it, so the last few builds are kept in memory.
import { MB } from "../rules/limits.js";
import { sha256 } from "../text/sha256.js";

/** Some thirty Go programs, or thousands of jars. */
const MAX_BYTES = 64 * MB;

/** Least recently used first. */
const artifacts = new Map<string, Buffer>();

/** `inputs` is all that decides the artifact. Only the very same source can find it again. */
export function recentBuild(inputs: unknown): { artifact: Buffer | undefined; keep(artifact: Buffer): void } {
  const key = sha256(JSON.stringify(inputs));
  function keep(artifact: Buffer): void {
    artifacts.delete(key);
    artifacts.set(key, artifact);
    let bytes = [...artifacts.values()].reduce((sum, { length }) => sum + length, 0);
    for (const [oldest, { length }] of artifacts) {
      if (bytes <= MAX_BYTES) break;
      artifacts.delete(oldest);
      bytes -= length;
    }
  }
  const artifact = artifacts.get(key);
  if (artifact !== undefined) keep(artifact);
  return { artifact, keep };
}
