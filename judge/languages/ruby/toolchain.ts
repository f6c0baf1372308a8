import { join } from "node:path";
import type { Fault } from "../../failures/fault.js";
import { faultOf } from "../../failures/fault.js";
import { readAsset } from "../../installation/assets.js";
import { KB, MB } from "../../rules/limits.js";
import { children, lineOf, type SyntaxNode } from "../../source/syntax.js";
import { askToolchain } from "../ask-toolchain.js";
import type { BuildRequest, Executable, Recipe, Toolchain } from "../language.js";
import { heapMeter } from "../meters.js";

/** Room for eight frames for each character of the longest input. */
const VM_STACK_BYTES = 24 * MB;
/** The interpreter, that stack, and the garbage that it lets pile up. */
const OVERHEAD_BYTES = 128 * MB;
/** What the meter itself holds during a call. */
const METER_BYTES = 8 * KB;
/** No gems, no settings from the environment, no warnings, and UTF-8 whatever the locale. */
const FLAGS = ["--disable=gems,rubyopt", "-W0", "-Eutf-8:utf-8"];
/** `ruby` may be a version manager's shim, so it is asked where it really is. The harness needs 2.7. */
const ASK = `exit 1 if RUBY_VERSION < "2.7"; require "rbconfig"
  puts RUBY_VERSION, File.realpath(RbConfig.ruby), RbConfig::CONFIG.values_at("libdir", "rubylibprefix")`;
const HARNESS = ["harness.rb", "leaves.rb", "loading.rb", "meter.rb"];

/** LeetCode has the `algorithms` gem and a recent Ruby, and what needs either fails only when it runs. */
const ELSEWHERE = [
  [
    /uninitialized constant (\w+::)*(Containers|Algorithms)\b/,
    "the gem algorithms, which the judge does not have",
    "9",
  ],
  [/uninitialized constant (\w+::)*Data\b|undefined method .(byter?index|bytesplice)'/, "Ruby 3.2", "3.2"],
  [/undefined local variable or method .it'/, "Ruby 3.4", "3.4"],
] as const;

function excuseWhatIsElsewhere(version: string, fault: Fault): Fault {
  const [, needed] = ELSEWHERE.find(([error, , since]) => version < since && error.test(fault.detail)) ?? [];
  if (needed === undefined || fault.kind !== "crash") return fault;
  return faultOf("needs_other_toolchain", { ...fault, subject: needed });
}

/** The lines on which a top-level statement starts and no other goes on. */
function statementLines(root: SyntaxNode): number[] {
  const all = root.hasError ? [] : children(root);
  const isApart = (node: SyntaxNode, i: number): boolean =>
    !/^(heredoc_body|uninterpreted)$/.test(node.type) && node.startPosition.row > (all[i - 1]?.endPosition.row ?? 0);
  return all.filter(isApart).map(lineOf);
}

function jobOf({ source, root, target }: BuildRequest): object {
  if (target.kind !== "function") return { kind: target.kind, source };
  const { path, onInstance, node } = target.callable;
  const entry = { path, onInstance, line: lineOf(node), arguments: target.convention.arguments.join() };
  return { kind: target.kind, source, statements: statementLines(root), ...entry };
}

function recipe(ruby: string, version: string, request: BuildRequest): Recipe {
  const timed: Executable = {
    argv: (codeFolder) => [ruby, ...FLAGS, join(codeFolder, "harness.rb")],
    env: { RUBY_THREAD_VM_STACK_SIZE: String(VM_STACK_BYTES), ONLINE_JUDGE: "true" },
    job: { ...jobOf(request), files: Object.fromEntries(request.files.map(({ path, source }) => [path, source])) },
    overheadBytes: OVERHEAD_BYTES,
    repeats: true,
  };
  return {
    files: Object.fromEntries(HARNESS.map((name) => [name, readAsset(`languages/ruby/assets/${name}`)])),
    timed,
    meter: heapMeter(timed, { floorBytes: METER_BYTES }),
    reads: [],
    notes: [],
    review: (fault) => excuseWhatIsElsewhere(version, fault),
  };
}

export async function mri(): Promise<Toolchain | undefined> {
  const [version, ruby, ...libraries] = (await askToolchain("ruby", [...FLAGS, "-e", ASK]))?.split("\n") ?? [];
  if (version === undefined || ruby === undefined) return undefined;
  return {
    name: `Ruby ${version}`,
    reads: [ruby, ...libraries],
    recipes: async (request) => [recipe(ruby, version, request)],
  };
}
