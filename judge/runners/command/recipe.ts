// The recipe for a program that the user's own command builds and runs.

import { basename, extname, join } from "node:path";
import type { Fault } from "../../failures/fault.js";
import { faultOf } from "../../failures/fault.js";
import type { Recipe } from "../../languages/language.js";
import type { ProgramCommand } from "../../languages/other.js";
import { KEPT_MESSAGE_LENGTH, MB } from "../../rules/limits.js";
import { PRINT_FILES } from "./built-files.js";

/** In the code folder. The submission's name never starts with a dot. */
export const ARTIFACT = ".printed";
export const BUILT = ".built";
/** Nothing is known of the runtime, so it gets as much as a virtual machine might take. */
const OVERHEAD_BYTES = 256 * MB;
/** The shell's own complaint, something that the sandbox or the machine lacks, or a file of functions alone. */
const NOT_ITS_FAULT =
  /^\/bin\/sh: |Read-only file system|Permission denied|error while loading shared|bad interpreter|command not found|Can't locate \S+ in @INC|Could not (find|load) module|module '\S+' not found|cannot load such file|No module named|action .main. is not defined/m;

/**
 * The name of the file's copy: its own, which some compilers insist on, if no shell or program could take that for
 * anything but a name. So a candidate's file name is text wherever `{}` stands, in quotes or out of them.
 */
export function safeName(file: string): string {
  const extension = /^\.\w{1,20}$/.test(extname(file)) ? extname(file) : "";
  return /^\w[\w.-]{0,99}$/.test(basename(file)) ? basename(file) : `solution${extension}`;
}

/** As most tools write it: `name:12`, `name(12,3)`, `name line 12`, `name", line 12`. */
function lineIn(message: string, name: string): number | undefined {
  const place = new RegExp(
    String.raw`(?<![\w.-])${name.replaceAll(".", "\\.")}(?::\(?|\(|"?[,:]? (?:on )?line )(\d{1,7})`,
  );
  return Number(place.exec(message)?.[1]) || undefined;
}

/** The judge cannot try the command on a right file, so a failure is the candidate's only if it names their file. */
function review(fault: Fault, name: string): Fault {
  if (fault.kind !== "compile" && fault.kind !== "crash") return fault;
  const line = lineIn(fault.detail, name);
  const isUnexplained = fault.kind === "compile" && line === undefined;
  if (!isUnexplained && !NOT_ITS_FAULT.test(fault.detail)) return { ...fault, line };
  return faultOf("command_failed", { subject: fault.kind === "compile" ? "build" : "run", detail: fault.detail });
}

/** One that names no line counts as a bare exit does: as a crash only in a program that answers other inputs. */
function explain(stderr: string, name: string): Fault | undefined {
  const said = stderr.trim().slice(-KEPT_MESSAGE_LENGTH / 2);
  if (said === "") return undefined;
  return faultOf(lineIn(said, name) ? "exception" : "exited", { detail: said });
}

export function commandRecipe({ run, build }: ProgramCommand, name: string, source: string, path: string): Recipe {
  const filledIn = (line: string): string => line.replaceAll("{}", `./${name}`);
  const env = { PATH: path, LANG: "C.UTF-8" };
  // Compilers write beside their source, and the code folder is read-only.
  const script = `mkdir "$TMPDIR/build" && cp ./${name} "$TMPDIR/build" && cd "$TMPDIR/build" && /bin/sh -c "$BUILD" >&2 </dev/null && ${PRINT_FILES}`;
  const start = ["/bin/sh", "-c", 'cd "$1" && exec /bin/sh -c "$2"', "sh"];
  return {
    // A shell, and a `#!` line, take a carriage return for part of a word.
    files: { [name]: source.replace(/\r+\n?/g, "\n") },
    timed: {
      compile: build === undefined ? undefined : { script, artifact: ARTIFACT },
      argv: (codeFolder) => [...start, build === undefined ? codeFolder : join(codeFolder, BUILT), filledIn(run)],
      env,
      overheadBytes: OVERHEAD_BYTES,
    },
    reads: [],
    env: { ...env, ONLINE_JUDGE: "true", BUILD: filledIn(build ?? "") },
    notes: [],
    explain: (stderr) => explain(stderr, name),
    review: (fault) => review(fault, name),
  };
}
