// Finds Docker or Podman, and asks it which of the judge's images it has. Nothing here pulls or builds.
import { execFile } from "node:child_process";
import { parse } from "node:path";
import { promisify } from "node:util";
import { InputError } from "../errors/input-error.js";
import { findProgram } from "../sandbox/find-program.js";
import { clipped } from "../text/printable.js";
import { IMAGE_REPOSITORY } from "./image.js";

export const engineNames = ["docker", "podman"] as const;
/** An engine that is still starting takes the question and does not answer. */
const ANSWER_MS = 30_000;

export interface Engine {
  /** The command's name. `docker` may be Podman under another name. */
  readonly name: (typeof engineNames)[number];
  readonly path: string;
  readonly isPodman: boolean;
  /** The judge's images that it has, of any version. */
  readonly images: readonly string[];
}

export interface Problem {
  readonly problem: string;
  /** No engine is installed at all. */
  readonly isAbsent?: boolean;
}

/** It runs in the root folder, since version managers obey files in the working one. */
export async function askEngine(path: string, args: readonly string[]): Promise<string> {
  const options = { cwd: parse(path).root, timeout: ANSWER_MS, windowsHide: true };
  return (await promisify(execFile)(path, args, options)).stdout;
}

/** What an engine said on standard error, on one line. */
export function complaintIn(stderr: string): string {
  return clipped(stderr.trim().replace(/\s+/g, " "), 500);
}

async function examine(name: Engine["name"], path: string): Promise<Engine | Problem> {
  try {
    const [version, tags] = await Promise.all([
      askEngine(path, ["--version"]),
      askEngine(path, ["images", "--format", "{{.Repository}}:{{.Tag}}", IMAGE_REPOSITORY]),
    ]);
    const images = tags.split(/\s+/).filter((image) => image.startsWith(`${IMAGE_REPOSITORY}:`));
    return { name, path, isPodman: /podman/i.test(version), images };
  } catch (error) {
    const said = complaintIn((error as { stderr?: string }).stderr ?? "") || "no message";
    return { problem: `${name} is installed, but its engine does not answer (${said}). Start it` };
  }
}

function allowedNames(): readonly Engine["name"][] {
  const named = process.env.LBS_ENGINE;
  const names = engineNames.filter((name) => !named || name === named);
  if (names.length === 0) throw new InputError(`LBS_ENGINE is "${named}": it must be ${engineNames.join(" or ")}`);
  return names;
}

/** The first engine that has `image`, or else one that has an earlier version of it, or else any that answers. */
export async function findEngine(image: () => string): Promise<Engine | Problem> {
  const working: Engine[] = [];
  const problems: string[] = [];
  for (const name of allowedNames()) {
    const path = findProgram(process.platform === "win32" ? `${name}.exe` : name);
    const found = path && (await examine(name, path));
    if (!found) continue;
    if ("problem" in found) problems.push(found.problem);
    else if (found.images.includes(image())) return found;
    else working.push(found);
  }
  const absent = process.env.LBS_ENGINE
    ? `LBS_ENGINE names ${process.env.LBS_ENGINE}, which is not installed`
    : "neither Docker nor Podman is installed";
  return (
    working.find(({ images }) => images.length > 0) ??
    working[0] ?? { problem: problems.join("; ") || absent, isAbsent: problems.length === 0 }
  );
}
