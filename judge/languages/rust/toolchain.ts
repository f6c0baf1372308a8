import { join } from "node:path";
import type { Fault } from "../../failures/fault.js";
import { faultOf } from "../../failures/fault.js";
import { assetPath, readAsset } from "../../installation/assets.js";
import { MB } from "../../rules/limits.js";
import { askToolchain } from "../ask-toolchain.js";
import { cachedFolder, runTrusted } from "../cache.js";
import type { BuildRequest, Executable, Recipe, Toolchain } from "../language.js";
import { pageMeter } from "../meters.js";
import { excuseNotSent, notSentNotes } from "../not-sent.js";
import { withOwnLines } from "../quoted-lines.js";
import { excuseOldToolchain, type Novelty } from "../too-old.js";
import { definesSolution, foreignItems, moduleFiles, rustSource, withSentPaths } from "./source.js";

const OVERHEAD_BYTES = 8 * MB;
/** A release build, as on LeetCode: integers wrap, and indexes are checked. */
const FLAGS = "--edition 2021 -C opt-level=2 -C codegen-units=1 -C strip=symbols --cap-lints allow --cfg ONLINE_JUDGE";

/** Debian 12 has Rust 1.63, in which `let else` and `is_some_and` are still unstable. */
const NOVELTIES: readonly Novelty[] = [[/^error\[E0658\]/m, 85]];
const UNKNOWN_NAME = /^error\S*: (?:cannot find|failed to resolve|no method named)[^`\n]*`(\w+)`/gm;

/** Holds the harness for functions, compiled. */
function prepared(rustc: string, version: string): Promise<string> {
  const sources = ["harness", "protocol"].map((name) => `languages/rust/assets/${name}.rs`);
  return cachedFolder("rust", [rustc, version, FLAGS, sources.map(readAsset)], async (folder) => {
    const library = ["--crate-type", "rlib", "--crate-name", "lbs_harness", assetPath(sources[0] as string)];
    await runTrusted([rustc, ...FLAGS.split(" "), ...library], folder);
  });
}

function explain(stderr: string): Fault | undefined {
  if (stderr.includes("has overflowed its stack")) return faultOf("exception", { detail: "the stack overflowed" });
  const allocation = /memory allocation of \d+ bytes failed/.exec(stderr);
  if (allocation) return faultOf("allocation_failed", { detail: allocation[0] });
  // The message came before the place until Rust 1.73.
  const [, before, file, line, after] = /panicked at (?:'(.*)', )?(\S+?):(\d+):\d+(?::\n(.*))?/.exec(stderr) ?? [];
  if (file === undefined) return undefined;
  return faultOf("exception", {
    detail: `panic: ${before ?? after}`,
    line: file === "solution.rs" ? Number(line) : undefined,
  });
}

function recipes(rustc: string, minor: number, cache: string, request: BuildRequest): [Recipe, ...Recipe[]] {
  const supply = definesSolution(request.root) ? "" : "--cfg lbs_supply_solution";
  const script = `"$RUSTC" ${FLAGS} ${supply} --extern lbs_harness="$CACHE/liblbs_harness.rlib" solution.rs -o "$TMPDIR/out" && cat "$TMPDIR/out"`;
  const notSent = foreignItems(request).filter(({ text }) => !text.endsWith("::Solution;"));
  const timed: Executable = {
    compile: { script, artifact: "timed" },
    argv: (codeFolder) => [join(codeFolder, "timed")],
    overheadBytes: OVERHEAD_BYTES,
    repeats: true,
  };
  const excuseOld = excuseOldToolchain("Rust 1.", minor, NOVELTIES);
  const compiled = rustSource(request);
  const excuse = excuseNotSent(request.source, request.files.length + notSent.length > 0, UNKNOWN_NAME);
  return [
    {
      files: {
        ...moduleFiles(request),
        "solution.rs": compiled,
        "lbs_program.rs": readAsset("languages/rust/assets/program.rs"),
        "lbs_protocol.rs": readAsset("languages/rust/assets/protocol.rs"),
        "lbs_supplied.rs": readAsset("languages/rust/assets/supplied.rs"),
      },
      timed,
      meter: pageMeter(timed),
      reads: [cache],
      env: { RUSTC: rustc, CACHE: cache, ONLINE_JUDGE: "true" },
      notes: notSentNotes(notSent.map(({ text }) => text.replace(/;$/, ""))),
      explain,
      review: (fault) => excuse(excuseOld(withOwnLines(withSentPaths(fault, request), request.source, compiled))),
    },
  ];
}

export async function rustc(): Promise<Toolchain | undefined> {
  // `rustc` may be rustup's shim.
  const sysroot = await askToolchain("rustc", ["--print", "sysroot"]);
  const compiler = join(sysroot ?? "", "bin/rustc");
  const version = sysroot && (await askToolchain(compiler, ["--version"]))?.split(" ")[1];
  if (!sysroot || !version) return undefined;
  return {
    name: `Rust ${version}`,
    reads: [compiler, join(sysroot, "lib")],
    recipes: async (request) =>
      recipes(compiler, Number(version.split(".")[1]), await prepared(compiler, version), request),
  };
}
