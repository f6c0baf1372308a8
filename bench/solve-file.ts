// The whole commands `lbs solve` and `lbs suite` at large sizes, each beside itself on next to nothing.

import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CLOSE, OPEN } from "../core/validate.js";
import { createRandom } from "../judge/cases/random.js";
import { fills } from "../judge/cases/shapes.js";
import { MB } from "../judge/rules/limits.js";
import { formatBytes, formatCount, formatMs } from "../judge/text/quantities.js";
import { costIn, LBS, NODE } from "./command.js";
import { printTable, printTarget, times } from "./table.js";
import { LINEAR_EXPONENT, logLogSlope } from "./timing.js";

const SIZES = [1e8, 1e9];
/** A child process starts from its parent's peak memory, so no input is ever whole here. */
const CHUNK = 1e6;
const ROUNDS = 3;

const folder = mkdtempSync(join(tmpdir(), "lbs-bench-"));
const file = join(folder, "input.txt");
const random = createRandom("bench");

/** Each fills the chunk that is `fraction` of the way through. */
const SHAPES: Readonly<Record<string, (chunk: Uint8Array, fraction: number) => void>> = {
  "fair coin": (chunk) => fills["fair-coin"](chunk, random),
  "60% open": (chunk) => fills["biased-open"](chunk, random),
  nested: (chunk, fraction) => void chunk.fill(fraction < 0.5 ? OPEN : CLOSE),
};

interface Cost {
  readonly printed: string;
  readonly bytes: number;
  readonly ms: number;
}

function cost(command: readonly string[], rounds = ROUNDS): Cost {
  const runs = Array.from({ length: rounds }, () => {
    const { status, stdout, stderr } = spawnSync(command[0] as string, command.slice(1), { encoding: "utf8" });
    if (status !== 0) throw new Error(stderr);
    return { printed: stdout, ...costIn(stderr) };
  });
  return { ...(runs[0] as Cost), bytes: Math.max(...runs.map((r) => r.bytes)), ms: Math.min(...runs.map((r) => r.ms)) };
}

const fromFile = (): Cost => cost([...NODE, LBS, "solve", "--json", "--file", file]);
const fromPipe = (): Cost => cost(["sh", "-c", 'cat "$0" | "$@"', file, ...NODE, LBS, "solve", "--json"]);

/** One of the two textbook sweeps with counters, which shares nothing with the solver. */
function longestOneWay(input: number, size: number, backwards: boolean): number {
  const chunk = new Uint8Array(CHUNK);
  let [best, run, depth] = [0, 0, 0];
  for (let done = 0; done < size; done += CHUNK) {
    readSync(input, chunk, 0, CHUNK, backwards ? size - done - CHUNK : done);
    if (backwards) chunk.reverse();
    for (let i = 0; i < CHUNK; i++) {
      depth += (1 - 2 * ((chunk[i] as number) - OPEN)) * (backwards ? -1 : 1);
      run++;
      if (depth === 0) best = Math.max(best, run);
      else if (depth < 0) depth = run = 0;
    }
  }
  return best;
}

/** Writes the file, and gives its answer. */
function writeInput(fill: (typeof SHAPES)[string], size: number): number {
  const input = openSync(file, "w+");
  const chunk = new Uint8Array(CHUNK);
  for (let done = 0; done < size; done += CHUNK) {
    fill(chunk, done / size);
    writeSync(input, chunk);
  }
  writeSync(input, "\n");
  const answer = Math.max(longestOneWay(input, size, false), longestOneWay(input, size, true));
  closeSync(input);
  return answer;
}

function solving(): void {
  writeFileSync(file, "");
  const empty = fromFile();
  const shapes = Object.entries(SHAPES).map(([name, fill]) =>
    SIZES.map((size) => {
      const answer = writeInput(fill, size);
      const [read, piped] = [fromFile(), fromPipe()];
      if (JSON.parse(read.printed).length !== answer || piped.printed !== read.printed) {
        throw new Error(`lbs solve printed ${read.printed} and ${piped.printed} for ${name}, not ${answer}`);
      }
      return { name, size, read, piped };
    }),
  );
  const cells = ({ ms, bytes }: Cost): string[] => [formatMs(ms), formatBytes(bytes), times(bytes / empty.bytes)];
  printTable(
    `\`lbs solve --json\`: processor time and peak memory (an empty file: ${cells(empty).slice(0, 2).join(", ")})`,
    ["Shape", "Characters", "File", "Memory", "÷ empty", "Pipe", "Memory", "÷ empty"],
    shapes.flat().map(({ name, size, read, piped }) => [name, formatCount(size), ...cells(read), ...cells(piped)]),
  );
  const most = Math.max(...shapes.flat().flatMap(({ read, piped }) => [read.bytes, piped.bytes]));
  printTarget("a thousand million characters in under 300 MB", most < 300 * MB, `most ${formatBytes(most)}`);
  const growth = Math.max(...shapes.map(([small, large]) => (large?.piped.bytes ?? 0) / (small?.piped.bytes ?? 0)));
  printTarget(
    "ten times the input from a pipe takes under 1.25 times the memory",
    growth < 1.25,
    `most ${times(growth)}`,
  );
  // Starting Node would make any growth look gentler than it is.
  const worst = Math.max(
    ...shapes.map((rows) =>
      logLogSlope(
        SIZES,
        rows.map(({ read }) => read.ms - empty.ms),
      ),
    ),
  );
  printTarget(
    `an exponent under ${LINEAR_EXPONENT}, start-up aside`,
    worst < LINEAR_EXPONENT,
    `most ${worst.toFixed(2)}`,
  );
}

function exporting(): void {
  const exported = (count: number, maxLength: number): Cost => {
    const out = join(folder, "suite");
    rmSync(out, { recursive: true, force: true });
    return cost(
      [...NODE, LBS, "suite", "--seed=bench", `--out=${out}`, `--count=${count}`, `--max-length=${maxLength}`],
      1,
    );
  };
  const usual = exported(100, 30_000);
  const rows = [100, 1000].map((count) => ({ count, ...exported(count, 1e7) }));
  printTable(
    `\`lbs suite --max-length 1e7\` (the default suite: ${formatBytes(usual.bytes)})`,
    ["Cases", "Processor time", "Memory", "÷ default"],
    rows.map(({ count, ms, bytes }) => [
      formatCount(count),
      formatMs(ms),
      formatBytes(bytes),
      times(bytes / usual.bytes),
    ]),
  );
  const most = Math.max(...rows.map(({ bytes }) => bytes / usual.bytes));
  printTarget("an export of any size takes under twice the default's memory", most < 2, `most ${times(most)}`);
}

try {
  solving();
  rmSync(file);
  exporting();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
