// What a toolchain says of itself is remembered for a while: through a version manager's shim, asking takes up to 0.3 s.
import { mkdirSync, readFileSync, realpathSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { askProgram, findProgram } from "../sandbox/find-program.js";
import { sha256 } from "../text/sha256.js";
import { cacheRoot } from "./cache.js";

/** A shim stays the same when its manager's default changes, so only time shows that. */
const REMEMBERED_MS = 10 * 60 * 1000;
/** The settings by which a shim chooses a version. */
const CHOOSES_VERSION = /^PATH$|^GOROOT$|_(VERSION|HOME|ROOT|TOOLCHAIN)$/;

function recall(file: string): string | undefined {
  const ageMs = Date.now() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0);
  return Math.abs(ageMs) < REMEMBERED_MS ? readFileSync(file, "utf8") : undefined;
}

function remember(file: string, answer: string): void {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  writeFileSync(`${file}.${process.pid}`, answer);
  renameSync(`${file}.${process.pid}`, file);
}

/** Where the cache cannot be used, the toolchain is simply asked. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** As `askProgram`, for a question whose answer changes only with the installation. */
export async function askToolchain(name: string, args: readonly string[]): Promise<string | undefined> {
  const path = isAbsolute(name) ? name : findProgram(name);
  const identity = path && attempt(() => [path, realpathSync(path), statSync(path).ctimeMs]);
  if (!path || !identity) return undefined;
  const settings = Object.entries(process.env).filter(([setting]) => CHOOSES_VERSION.test(setting));
  const file = join(cacheRoot(), "answers", sha256(JSON.stringify([identity, args, settings.sort()])).slice(0, 16));
  const known = attempt(() => recall(file));
  if (known !== undefined) return known;
  const answer = await askProgram(path, args);
  if (answer !== undefined) attempt(() => remember(file, answer));
  return answer;
}
