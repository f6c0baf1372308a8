// Reading a SQLite file of the first release that has grown large, beside the same file with next to nothing in it.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SqliteStore } from "../judge/records/sqlite.js";
import { MB } from "../judge/rules/limits.js";
import { formatBytes, formatCount, formatMs } from "../judge/text/quantities.js";
import { costIn, LBS, NODE } from "./command.js";
import { largeStore } from "./large-store.js";
import { apiOn, idOf, REQUESTS, SMALL } from "./records-reading.js";
import { printTable, printTarget, times } from "./table.js";
import { minima, processorTimeMs } from "./timing.js";

const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100_000];
const COMMANDS = [
  ["history"],
  ["history", "--candidate", "candidate-1"],
  ["history", "--language", "python", "--verdict", "too_slow"],
  ["show", idOf(1)],
];

const folder = mkdtempSync(join(tmpdir(), "lbs-bench-"));

const filled = (count: number): string => largeStore(folder, count);

/** The processor time and peak memory of a whole command, and the lines that it prints into a pipe. */
function cost(path: string, args: readonly string[]): { ms: number; bytes: number; lines: number } {
  const options = { encoding: "utf8", env: { ...process.env, LBS_DB: path } } as const;
  const { stdout, stderr } = spawnSync("sh", ["-c", '"$@" | wc -l', "sh", ...NODE, LBS, ...args], options);
  return { ...costIn(stderr), lines: Number(stdout) };
}

async function processorMs(work: () => Promise<unknown>, repeats = 1): Promise<number> {
  const start = processorTimeMs();
  for (let i = 0; i < repeats; i++) await work();
  return (processorTimeMs() - start) / repeats;
}

function printRatios(title: string, rows: readonly (readonly [string, number[]])[]): void {
  const cells = rows.map(([name, [base = 0, ...large]]) => [
    name,
    formatMs(base),
    ...large.map((ms) => times(ms / base)),
  ]);
  printTable(`${title}: least processor time`, ["", "Small store", ...SIZES.map(formatCount)], cells);
  const worst = Math.max(...rows.map(([, [base = 0, ...large]]) => Math.max(...large) / base));
  printTarget("each costs at most twice what it does on the small store", worst <= 2, `at most ${times(worst)}`);
}

try {
  const paths = SIZES.map(filled);
  // The first command to open a file migrates it.
  const migrations = paths.map((path) => cost(path, ["history"]));
  const small = filled(SMALL);
  printRatios(
    `Whole commands, beside a store of ${SMALL} records`,
    COMMANDS.map((args) => [
      `lbs ${args.join(" ")}`,
      minima(
        3,
        [small, ...paths].map((path) => () => cost(path, args).ms),
      ),
    ]),
  );

  const wholes = paths.map((path) => cost(path, ["history", "--json"]));
  const stores = [small, ...paths].map((path) => new SqliteStore(path));
  const apis = stores.map(apiOn);
  const rows: [string, number[]][] = [];
  for (const request of REQUESTS) {
    const least = apis.map(() => Number.POSITIVE_INFINITY);
    for (let round = 0; round < 7; round++) {
      for (const [i, get] of apis.entries()) {
        least[i] = Math.min(least[i] as number, await processorMs(() => get(request), 50));
      }
    }
    rows.push([`GET ${request}`, least]);
  }
  printRatios(`The API, beside a store of ${SMALL} records, which fills a page`, rows);

  const erasures: number[] = [];
  for (const store of stores.slice(1)) erasures.push(await processorMs(() => store.remove(idOf(1))));
  await Promise.all(stores.map((store) => store.close()));
  const shown = ({ ms, bytes }: { ms: number; bytes: number }): string => `${formatMs(ms)}, ${formatBytes(bytes)}`;
  printTable(
    "The whole store: processor time and peak memory",
    ["", ...SIZES.map(formatCount)],
    [
      ["the file", ...paths.map((path) => formatBytes(statSync(path).size))],
      ["the migration, once", ...migrations.map(shown)],
      ["lbs history --json", ...wholes.map(shown)],
      ["a deletion, with its rewrite", ...erasures.map(formatMs)],
    ],
  );
  const lines = wholes.map((whole) => whole.lines);
  printTarget("the list is whole", lines.join() === SIZES.map((size) => size + 12).join(), `${lines.join(", ")} lines`);
  const peak = Math.max(...wholes.map(({ bytes }) => bytes));
  printTarget("it takes under 200 MB", peak < 200 * MB, formatBytes(peak));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
