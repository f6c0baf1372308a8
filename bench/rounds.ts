// Opening a stored round of 1,000 people and writing its CSV, beside a round of 100.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { newId } from "../judge/records/id.js";
import { SqliteStore } from "../judge/records/sqlite.js";
import { addFiles } from "../judge/rounds/add-files.js";
import { openRound } from "../judge/rounds/terms.js";
import { formatBytes, formatMs } from "../judge/text/quantities.js";
import { largeStore } from "./large-store.js";
import { apiOn } from "./records-reading.js";
import { printTable, printTarget, times } from "./table.js";
import { processorTimeMs } from "./timing.js";

const SIZES = [100, 1000];
const TURNS = 7;

/** The first release's reports, over and over. Every third person has the same code as the first of them. */
async function roundOf(store: SqliteStore, people: number): Promise<string> {
  const models = (await store.list({ limit: 12 })).records.filter(({ report }) => report);
  const round = await openRound(store, newId(), {});
  const entrants = Array.from({ length: people }, (_, n) => ({
    candidate: `candidate-${String(n).padStart(4, "0")}`,
    file: "solution.py",
    language: "python" as const,
    source: `# Mind the gap.\ndef solve(s):\n    return len(s) - ${n % 3 === 0 ? 0 : n}\n`,
  }));
  for (const [n, { id, submission }] of (await addFiles(store, round, { entrants, passedOver: [] })).entries()) {
    const { report, createdAt } = models[n % models.length] as (typeof models)[number];
    const own = report && { ...report, id, candidate: submission.candidate };
    await store.add({ id, createdAt, status: "done", submission, report: own });
  }
  return round.id;
}

const folder = mkdtempSync(join(tmpdir(), "lbs-bench-"));
try {
  const store = new SqliteStore(largeStore(folder, 0));
  const get = apiOn(store);
  const rounds: string[] = [];
  for (const size of SIZES) rounds.push(await roundOf(store, size));
  const rows = [];
  for (const [name, suffix] of Object.entries({ "Opening it": "", "Its CSV": "/file?format=csv" })) {
    const least = SIZES.map(() => Number.POSITIVE_INFINITY);
    const bytes: number[] = [];
    for (let turn = 0; turn < TURNS; turn++) {
      for (const [i, id] of rounds.entries()) {
        const start = processorTimeMs();
        bytes[i] = String(await get(`/rounds/${id}${suffix}`)).length;
        least[i] = Math.min(least[i] as number, processorTimeMs() - start);
      }
    }
    const [[small = 0, large = 0], [few = 0, many = 0]] = [least, bytes];
    rows.push([name, formatMs(small), formatMs(large), times(large / small), formatBytes(many), times(many / few)]);
    printTarget(`${name} takes at most twelve times as long`, large <= 12 * small, times(large / small));
  }
  printTable("A round through the API: least processor time", ["", "100", "1,000", "Ratio", "Size", "Ratio"], rows);
  await store.close();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
