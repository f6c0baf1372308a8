// `lbs serve` under load: /lbsl beside a bare Node server, and 200 submissions across a kill -9.
// Usage: node dist/bench/service.js [throughput | crash]. It exits with 1 if a target is missed.
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import autocannon from "autocannon";
import { type Client, createClient, type SubmissionRequest, type SubmissionSummary } from "../client/index.js";
import { createRandom } from "../judge/cases/random.js";
import { sampleSource } from "../judge/languages/starter.js";
import { formatCount, formatMs } from "../judge/text/quantities.js";
import { type ServerProcess, startProcess, stopProcesses } from "./server-process.js";
import { quantile } from "./timing.js";

const TARGET_SHARE = 0.7;
const ROUNDS = 7;
const ROUND_SECONDS = 2;
const CONNECTIONS = 32;
const SUBMISSIONS = 200;
/** With no grading ending for this long, the rest are taken as lost. */
const STALLED_MS = 120_000;
const LBS_TOKEN = crypto.randomUUID();

const folder = mkdtempSync(join(tmpdir(), "lbs-bench-"));

interface Server extends ServerProcess {
  readonly client: Client;
}

async function start(script: string, args: string[] = []): Promise<Server> {
  const server = await startProcess(script, args, { LBS_TOKEN, LBS_DB: join(folder, "records.db") });
  return { ...server, client: createClient({ url: server.url, token: LBS_TOKEN, retries: 0 }) };
}

const serve = (): Promise<Server> => start("../cli/main.js", ["serve", "--no-warm", "--port", "0"]);

async function requestsPerSecond({ url }: Server, body: string): Promise<number> {
  const request = { url: `${url}lbsl`, method: "POST" as const, headers: { "Content-Type": "application/json" }, body };
  const result = await autocannon({ ...request, connections: CONNECTIONS, duration: ROUND_SECONDS });
  if (result.non2xx + result.errors > 0) throw new Error(`${url} failed ${result.non2xx + result.errors} requests`);
  return result["2xx"] / result.duration;
}

/** The two servers take turns, so that a change in the machine's load falls on both. */
async function throughput(): Promise<boolean> {
  const [ours, bare] = [await serve(), await start("./bare-server.js")];
  const random = createRandom("service");
  const shares: number[] = [];
  for (const length of [100, 30_000]) {
    const body = JSON.stringify({ s: Array.from({ length }, () => random.pick(["(", ")"])).join("") });
    const rounds: [number, number][] = [];
    for (let i = 0; i <= ROUNDS; i++)
      rounds.push([await requestsPerSecond(ours, body), await requestsPerSecond(bare, body)]);
    const warm = rounds.slice(1);
    const rate = (side: 0 | 1): string =>
      formatCount(
        Math.round(
          quantile(
            warm.map((round) => round[side]),
            0.5,
          ),
        ),
      );
    const ratios = warm.map(([a, b]) => a / b);
    const percent = (at: number): string => `${Math.round(100 * quantile(ratios, at))}%`;
    console.log(
      `POST /lbsl, ${formatCount(length)} characters: ${rate(0)} a second; bare Node ${rate(1)}; ` +
        `${percent(0.5)} (rounds from ${percent(0)} to ${percent(1)}; target ${100 * TARGET_SHARE}%)`,
    );
    shares.push(quantile(ratios, 0.5));
  }
  await Promise.all([ours.stop(), bare.stop()]);
  return shares.every((share) => share >= TARGET_SHARE);
}

/** One in four is right, and its candidate's name is the verdict that it should get. */
function submission(n: number): SubmissionRequest {
  const allPairs = `function longestValidParentheses(s) {
    let open = 0, pairs = 0;
    for (const c of s) if (c === "(") open++; else if (open > 0) open--, pairs++;
    return 2 * pairs;
  }`;
  const [candidate, source] =
    n % 4 ? ["wrong_answer", allPairs] : ["accepted", sampleSource("javascript", "reference")];
  return { language: "javascript", source, candidate };
}

/** Until `count` gradings have ended, times one /lbsl request after another. */
async function probeUntil({ client, graded }: Server, count: number): Promise<number[]> {
  const times: number[] = [];
  for (let seen = 0, seenAt = Date.now(); graded.length < count && Date.now() - seenAt < STALLED_MS; ) {
    const before = performance.now();
    await client.lbsl(")()())");
    times.push(performance.now() - before);
    await setTimeout(50);
    if (graded.length > seen) [seen, seenAt] = [graded.length, Date.now()];
  }
  return times;
}

async function everyRecord(client: Client, cursor?: string): Promise<SubmissionSummary[]> {
  const { items, next } = await client.list({ limit: 100, cursor });
  return next === undefined ? [...items] : [...items, ...(await everyRecord(client, next))];
}

async function crash(): Promise<boolean> {
  const first = await serve();
  const started = performance.now();
  const sent = await Promise.allSettled(
    Array.from({ length: SUBMISSIONS }, (_, n) => first.client.submit(submission(n))),
  );
  const ids = sent.flatMap((result) => (result.status === "fulfilled" ? [result.value.id] : []));
  console.log(`${ids.length} of ${SUBMISSIONS} submissions acknowledged in ${formatMs(performance.now() - started)}`);

  const times = await probeUntil(first, SUBMISSIONS / 2);
  const atKill = await everyRecord(first.client);
  await first.stop("SIGKILL");
  const count = (status: string): number => atKill.filter((record) => record.status === status).length;
  console.log(`kill -9 with ${count("done")} done, ${count("running")} running and ${count("queued")} queued`);

  const second = await serve();
  times.push(...(await probeUntil(second, ids.length - first.graded.length)));
  const records = await everyRecord(second.client);
  await second.stop();

  const logged = [...first.graded, ...second.graded];
  const isOnce = (id: string): boolean =>
    logged.filter((other) => other === id).length === 1 &&
    records.filter((record) => record.id === id && record.status === "done").length === 1;
  const gradedOnce = ids.filter(isOnce).length;
  const right = records.filter(({ candidate, report }) => report?.verdict === candidate).length;
  console.log(
    `${gradedOnce} graded exactly once, ${right} with the expected verdict, ${records.length} records, ` +
      `in ${formatMs(performance.now() - started)}`,
  );
  const [median, p99] = [0.5, 0.99].map((share) => formatMs(quantile(times, share)));
  console.log(`/lbsl meanwhile: median ${median}, 99th percentile ${p99}, of ${formatCount(times.length)} requests`);
  return [ids.length, gradedOnce, right, records.length].every((n) => n === SUBMISSIONS);
}

try {
  const parts = Object.entries({ throughput, crash }).filter(([name]) => name === (process.argv[2] ?? name));
  if (parts.length === 0) throw new Error(`there is no part "${process.argv[2]}": use throughput or crash`);
  console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
  for (const [name, run] of parts) {
    console.log(`\n${name} (load average at the start: ${loadavg()[0]?.toFixed(1)})`);
    if (!(await run())) process.exitCode = 1;
  }
} finally {
  stopProcesses();
  rmSync(folder, { recursive: true, force: true });
}
