// Opens a program by the user's command. It is no Runner, and no Job holds a command: so nothing that reaches a
// runner, from a route, a Lambda event or a stored record, can make one run.
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { InputError } from "../../errors/input-error.js";
import type { ProgramCommand } from "../../languages/other.js";
import { findProgram } from "../../sandbox/find-program.js";
import type { Sandbox, SandboxName } from "../../sandbox/sandbox.js";
import { PROGRAM_ENTRY } from "../../schema/submission.js";
import { clipped } from "../../text/printable.js";
import { buildFirst } from "../build.js";
import { createProgram } from "../built-program.js";
import { NO_SANDBOX, sandboxes, UNCONTAINED } from "../placement.js";
import type { Job, Opened } from "../runner.js";
import { writeFiles } from "./built-files.js";
import { ARTIFACT, BUILT, commandRecipe, safeName } from "./recipe.js";
import { toolsOf } from "./tools.js";

const MAX_COMMAND_LENGTH = 2000;

export interface CommandOptions extends ProgramCommand {
  /** Bubblewrap by default. Only "none" can stand in for it: the others do not see this machine's programs. */
  readonly sandbox?: SandboxName;
}

function checkLine(flag: string, line: unknown): void {
  if (typeof line === "string" && line.trim() !== "" && line.length <= MAX_COMMAND_LENGTH && !line.includes("\0"))
    return;
  throw new InputError(`${flag} must be a command of 1 to ${MAX_COMMAND_LENGTH} characters`);
}

/** Throws an InputError unless the command can be tried here. */
export async function checkCommand({
  run,
  build,
  expose = [],
  sandbox = "bubblewrap",
}: CommandOptions): Promise<Sandbox> {
  checkLine("--run", run);
  if (build !== undefined) checkLine("--build", build);
  if (build === undefined && !run.includes("{}")) {
    throw new InputError("--run must hold {} where the file goes, as in --run 'perl {}', unless there is a --build");
  }
  const missing = expose.find((path) => path === "" || !existsSync(path));
  if (missing !== undefined) throw new InputError(`cannot expose "${missing}": there is no such file or folder`);
  if (findProgram("sh", ["/bin"]) === undefined) throw new InputError("--run needs /bin/sh");
  if (sandbox !== "bubblewrap" && sandbox !== "none") {
    throw new InputError(
      `--run uses this machine's programs, which the ${sandbox} sandbox cannot; use bubblewrap. ${UNCONTAINED}`,
    );
  }
  const problem = await sandboxes[sandbox].problem();
  if (problem !== undefined)
    throw new InputError(
      `--run needs the bubblewrap sandbox, but ${problem.message}. ${problem.remedy ?? UNCONTAINED}`,
    );
  return sandboxes[sandbox];
}

export async function openByCommand(
  command: CommandOptions,
  file: string,
  job: Pick<Job, "source" | "limits">,
): Promise<Opened> {
  const sandbox = await checkCommand(command);
  const lines = [command.build ?? [], command.run].flat();
  // Records are compared only under one toolchain's name, so here under one command.
  const name = clipped(lines.join(" && "), 400);
  const setup = { toolchain: name, sandbox: sandbox.name, notes: sandbox.name === "none" ? [NO_SANDBOX] : [] };

  const tools = toolsOf(lines);
  const exposed = (command.expose ?? []).map((path) => resolve(path));
  const path = [...tools.folders, ...(sandbox.name === "none" ? [process.env.PATH ?? []].flat() : [])].join(delimiter);
  const recipe = commandRecipe(command, safeName(file), job.source, path);
  const toolchain = { name, reads: [...tools.reads, ...exposed], recipes: async () => [recipe] as const };
  const built = await buildFirst({ sandbox, toolchain, notes: [] }, [recipe], job);
  if (!("timed" in built)) return { status: "failed", setup, fault: built };
  try {
    const { codeFolder } = built.timed;
    if (command.build !== undefined) writeFiles(join(codeFolder, BUILT), readFileSync(join(codeFolder, ARTIFACT)));
  } catch (error) {
    built.dispose();
    throw error;
  }
  const info = {
    ...setup,
    mode: "program",
    entry: PROGRAM_ENTRY,
    checked: false,
    reference: false,
  } as const;
  return { status: "ready", program: createProgram(info, built) };
}
