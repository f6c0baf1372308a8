// 50 candidates type and run code against one `lbs serve`, which gets a kill -9 halfway through.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { createClient, createInterviewClient, type Edit, type NewInvite, ServiceError } from "../client/index.js";
import { createRandom } from "../judge/cases/random.js";
import { readInvite } from "../judge/interviews/storage.js";
import { sampleSource } from "../judge/languages/starter.js";
import { SqliteStore } from "../judge/records/sqlite.js";
import { formatCount, formatMs } from "../judge/text/quantities.js";
import { startProcess } from "./server-process.js";
import { printTable, printTarget } from "./table.js";
import { quantile } from "./timing.js";

const CANDIDATES = 50;
const INTERVIEW_MS = 60_000;
/** As the page saves while someone types without a pause. */
const SAVE_MS = 700;
/** Between a run's results and the next run: far more eager than people are. */
const THINKING_MS = 15_000;
const RETRY_MS = 250;
/** With no grading ending for this long, the rest are taken as lost. */
const STALLED_MS = 120_000;

const folder = mkdtempSync(join(tmpdir(), "lbs-bench-"));
const env = { LBS_TOKEN: crypto.randomUUID(), LBS_DB: join(folder, "records.db") };
const serve = (port: string) => startProcess("../cli/main.js", ["serve", "--port", port], env);
const random = createRandom("interviews");
/** It is wrong on the empty string alone, so it runs as a real one does, and is graded quickly. */
const solution = `${sampleSource("javascript", "reference").replace(/\(s\) *\{/, "$& if (!s) return 1;")}\n`;
const times = { save: [] as number[], run: [] as number[] };
const runs = { queued: 0, answered: 0 };

const draftOf = ({ id }: NewInvite, revision: number): Edit => ({
  language: "javascript",
  source: `${solution}// ${id}, edit ${revision + 1}\n`,
  revision,
});

/** As the page does: the same request, until the server is back. Undefined once the interview is over. */
async function persist<T>(request: () => Promise<T>): Promise<{ value: T; ms: number } | undefined> {
  for (; ; await setTimeout(RETRY_MS)) {
    const start = performance.now();
    try {
      return { value: await request(), ms: performance.now() - start };
    } catch (error) {
      if (error instanceof ServiceError && (error.cause as { reason?: string })?.reason === "not_open") return;
      if (!(error instanceof ServiceError) || error.status !== undefined) throw error;
    }
  }
}

/** `acknowledged` counts each candidate's saves. One who `submits` does so twice; the others leave it to the deadline. */
async function sit(invite: NewInvite, submits: boolean, acknowledged: Map<string, number>): Promise<void> {
  const candidate = createInterviewClient({ url: invite.url, retries: 0 });
  await persist(() => candidate.start());
  const stopAt = performance.now() + (submits ? 0.8 : 2) * INTERVIEW_MS;
  const next = (): Edit => draftOf(invite, acknowledged.get(invite.id) ?? 0);
  const count = (): unknown => acknowledged.set(invite.id, (acknowledged.get(invite.id) ?? 0) + 1);

  async function type(): Promise<void> {
    for (; performance.now() < stopAt; await setTimeout(SAVE_MS)) {
      const saved = await persist(() => candidate.saveDraft(next()));
      if (saved === undefined) return;
      count();
      times.save.push(saved.ms);
    }
    const [first] = await Promise.all([0, 1].map(() => persist(() => candidate.submit(next()))));
    if (first !== undefined) count();
  }

  async function run(): Promise<void> {
    for (await setTimeout(random.int(0, THINKING_MS)); ; await setTimeout(THINKING_MS)) {
      const { language, source } = next();
      const start = performance.now();
      const id = (await persist(() => candidate.startRun({ language, source })))?.value;
      if (id === undefined) return;
      runs.queued++;
      const look = async () => (await persist(() => candidate.getRun(id)))?.value;
      while ((await look())?.status !== "done") await setTimeout(RETRY_MS);
      times.run.push(performance.now() - start);
      if ((await look())?.results?.filter(({ actual, expected }) => actual === expected).length === 3) runs.answered++;
    }
  }

  await Promise.all([type(), run()]);
}

/** How many candidates' stored drafts are behind what the server had acknowledged. */
async function lostIn(invites: readonly NewInvite[], acknowledged: Map<string, number>): Promise<number> {
  const store = new SqliteStore(env.LBS_DB);
  let lost = 0;
  for (const invite of invites) {
    const { revision = -1, drafts = [] } = (await readInvite(store, invite.id))?.value ?? {};
    const isWhole = drafts[0]?.source === draftOf(invite, revision - 1).source;
    if (revision < (acknowledged.get(invite.id) ?? 0) || !isWhole) lost++;
  }
  await store.close();
  return lost;
}

let server = await serve("0");
try {
  const judge = createClient({ url: server.url, token: env.LBS_TOKEN });
  const invites: NewInvite[] = [];
  for (let i = 0; i < CANDIDATES; i++) {
    const terms = { minutes: INTERVIEW_MS / 60_000, languages: ["javascript" as const], seed: "bench" };
    invites.push(await judge.invite({ candidate: `candidate-${i}`, ...terms }));
  }
  const acknowledged = new Map<string, number>();
  let lost = 0;
  async function killMidway(): Promise<void> {
    await setTimeout(INTERVIEW_MS / 2);
    await server.stop("SIGKILL");
    lost = await lostIn(invites, acknowledged);
    server = await serve(new URL(server.url).port);
  }
  await Promise.all([killMidway(), ...invites.map((invite, i) => sit(invite, i % 2 === 0, acknowledged))]);

  const row = (name: string, ms: number[]) => [
    name,
    formatCount(ms.length),
    ...[0.5, 0.95, 1].map((share) => formatMs(quantile(ms, share))),
  ];
  printTable(
    `${CANDIDATES} interviews at once, across a kill -9`,
    ["Until answered", "Count", "Median", "95%", "Longest"],
    [row("a save", times.save), row("a run, with its wait", times.run)],
  );
  printTarget("no acknowledged draft is lost", lost === 0, `${lost} of ${CANDIDATES} candidates behind after the kill`);
  printTarget("each acknowledged run is answered", runs.answered === runs.queued, `${runs.answered} of ${runs.queued}`);

  const records = async () => (await judge.list({ limit: 2 * CANDIDATES })).items;
  for (let done = 0, since = performance.now(); done < CANDIDATES && performance.now() - since < STALLED_MS; ) {
    await setTimeout(1000);
    const now = (await records()).filter(({ status }) => status === "done").length;
    if (now > done) [done, since] = [now, performance.now()];
  }
  const all = await records();
  let whole = 0;
  for (const invite of invites) {
    const own = all.filter(({ candidate }) => candidate === invite.candidate);
    const last = draftOf(invite, (acknowledged.get(invite.id) ?? 0) - 1).source;
    if (own.length === 1 && own[0]?.report && (await judge.get(own[0].id))?.source === last) whole++;
  }

  printTarget(
    "each candidate ends with one graded record, of the last acknowledged draft",
    whole === CANDIDATES && all.length === CANDIDATES,
    `${whole} of ${CANDIDATES}, in ${all.length} records`,
  );
} finally {
  await server.stop();
  rmSync(folder, { recursive: true, force: true });
}
