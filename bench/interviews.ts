// 50 candidates at once on a store of 100,000 records: first undisturbed, and then on a bad day.

import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import type { Client } from "../client/http.js";
import { createClient } from "../client/http.js";
import { createInterviewClient } from "../client/interview.js";
import type { InviteView, NewInvite } from "../client/interview-views.js";
import { ServiceError } from "../client/service-error.js";
import { replay } from "../judge/interviews/edits.js";
import { formatMs } from "../judge/text/quantities.js";
import { INTERVIEW_MS, runOnce, sourceAfter, type Tally, takeInterview } from "./interview-round.js";
import { largeStore } from "./large-store.js";
import type { ServerProcess } from "./server-process.js";
import { startProcess } from "./server-process.js";
import { printTable, printTarget, times } from "./table.js";
import { quantile } from "./timing.js";

const CANDIDATES = 50;
const RECORDS = 100_000;
/** The server is killed this long before the deadline, and stays down for twice as long. */
const OUTAGE_MS = 4000;
const DELETING_MS = 1000;
/** With no grading ending for this long, the rest are taken as lost. */
const STALLED_MS = 120_000;

const folder = mkdtempSync(join(tmpdir(), "lbs-bench-"));
const filled = largeStore(folder, RECORDS);
const env = { LBS_TOKEN: crypto.randomUUID(), LBS_DB: "" };

interface Round {
  server: ServerProcess;
  readonly judge: Client;
  readonly invites: readonly NewInvite[];
  readonly tally: Tally;
  invite(candidate: string): Promise<NewInvite>;
  /** Resolves once every interview has ended. */
  hold(): Promise<unknown>;
}

const serve = (port: string): Promise<ServerProcess> =>
  startProcess("../cli/main.js", ["serve", "--no-warm", "--port", port], env);

async function withRound(use: (round: Round) => Promise<unknown>): Promise<Tally> {
  // A new name each time, since a file must never meet the write-ahead log of another.
  env.LBS_DB = join(folder, `${crypto.randomUUID()}.db`);
  copyFileSync(filled, env.LBS_DB);
  const server = await serve("0");
  const judge = createClient({ url: server.url, token: env.LBS_TOKEN });
  const invite = (candidate: string) =>
    judge.invite({ candidate, minutes: INTERVIEW_MS / 60_000, languages: ["javascript"], seed: "bench" });
  const tally: Tally = { saveMs: [], runMs: [], unanswered: [], saves: new Map() };
  const invites: NewInvite[] = [];
  const hold = () => Promise.all(invites.map((one, i) => takeInterview(one, { submits: i % 2 === 0 }, tally)));
  const round = { server, judge, invites, tally, invite, hold };
  try {
    for (let i = 0; i < CANDIDATES; i++) invites.push(await invite(`candidate-${i}`));
    // One run first, so that no round is timed while its workers start.
    const { url } = await invite("first");
    const first = createInterviewClient({ url });
    await first.start().then(() => runOnce(first, sourceAfter(0)));
    await use(round);
    return tally;
  } finally {
    await round.server.stop();
  }
}

async function checkOutcome({ judge, invites, tally }: Round, downMs: number): Promise<void> {
  const all = () => Promise.all(invites.map(async ({ id }) => (await judge.getInvite(id)) as InviteView));
  for (
    let done = 0, since = performance.now();
    done < CANDIDATES && performance.now() - since < STALLED_MS;
    await setTimeout(2000)
  ) {
    const now = (await all()).filter(({ verdict }) => verdict).length;
    if (now > done) [done, since] = [now, performance.now()];
  }
  const views = await all();
  let whole = 0;
  for (const { id, report, draft } of views) {
    const source = sourceAfter(tally.saves.get(id) ?? 0);
    const { javascript } = replay((await judge.history(id)).items);
    if (report && draft?.source === source && javascript === source) whole++;
  }
  printTarget(
    "each ends with a report on the last acknowledged draft, which the history replays",
    whole === CANDIDATES,
    `${whole} of ${CANDIDATES}`,
  );
  printTarget(
    "each acknowledged run is answered",
    tally.unanswered.length === 0,
    `${tally.unanswered.length} of ${tally.runMs.length} were not`,
  );
  const hadMs = views
    .filter(({ ending }) => ending?.by === "deadline")
    .map(({ startedAt = "", deadline = "" }) => Date.parse(deadline) - Date.parse(startedAt) - downMs);
  const least = Math.min(...hadMs);
  printTarget(
    "no one loses time",
    hadMs.length > 0 && least >= INTERVIEW_MS,
    `${hadMs.length} worked to the deadline, and the server was up for ${formatMs(least)} or more of each one's ${formatMs(INTERVIEW_MS)}`,
  );
}

async function badDay(round: Round): Promise<void> {
  const { judge, invite, hold } = round;
  const looper = createInterviewClient({ url: (await invite("looper")).url, retries: 0 });
  const spare: NewInvite[] = [];
  for (let i = 0; i < INTERVIEW_MS / DELETING_MS; i++) spare.push(await invite(`spare-${i}`));
  async function loop(): Promise<void> {
    await looper.start();
    const again = (error: unknown) =>
      error instanceof ServiceError && error.reason === "too_soon" ? setTimeout(500, true) : Promise.reject(error);
    while (await runOnce(looper, "function longestValidParentheses(s) { for (;;) {} }").catch(again));
  }
  async function keepDeleting(): Promise<void> {
    for (const { id } of spare) await Promise.all([setTimeout(DELETING_MS), judge.deleteInvite(id).catch(() => {})]);
  }
  async function kill(): Promise<number> {
    await setTimeout(INTERVIEW_MS - OUTAGE_MS);
    const killedAt = performance.now();
    await round.server.stop("SIGKILL");
    await setTimeout(2 * OUTAGE_MS);
    round.server = await serve(new URL(round.server.url).port);
    return performance.now() - killedAt;
  }
  const [downMs] = await Promise.all([kill(), hold(), loop(), keepDeleting()]);
  await checkOutcome(round, downMs);
}

try {
  const calm = await withRound(({ hold }) => hold());
  const bad = await withRound(badDay);
  const rows = Object.entries({
    undisturbed: calm,
    "a bad day": bad,
  }).map(([name, { saveMs, runMs }]) => [
    name,
    ...[0.5, 0.95, 1].map((share) => formatMs(quantile(saveMs, share))),
    formatMs(quantile(runMs, 0.5)),
  ]);
  printTable(
    `${CANDIDATES} interviews at once`,
    ["", "Median save", "95% of saves", "Slowest save", "Median run"],
    rows,
  );
  function compare(what: string, most: number, share: number, ms: number[], base: number[]): void {
    const ratio = quantile(ms, share) / quantile(base, share);
    printTarget(`${what} takes at most ${most} times as long`, ratio <= most, times(ratio));
  }
  compare("on a bad day, the median run", 3, 0.5, bad.runMs, calm.runMs);
  compare("on a bad day, the slowest save", 3, 1, bad.saveMs, calm.saveMs);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
