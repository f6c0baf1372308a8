// The solver as a service: 100,000 strings through the client, and the cold start of the packaged lbsl function.
// It runs `serverless package`, which calls nothing on AWS, in the checkout that it is started from.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { createClient } from "../client/index.js";
import { lbsl } from "../core/index.js";
import { createRandom } from "../judge/cases/random.js";
import { formatMs } from "../judge/text/quantities.js";
import { startProcess, stopProcesses } from "./server-process.js";
import { printTable, printTarget, times } from "./table.js";
import { elapsedMs, quantile } from "./timing.js";

const STRINGS = 100_000;
const folder = mkdtempSync(join(tmpdir(), "lbs-bench-"));

/** The two take turns. It prints their median times, and gives the ratio of those. */
async function compare(
  title: string,
  rounds: number,
  sides: Record<string, () => Promise<number> | number>,
): Promise<number> {
  const results = Object.entries(sides).map(([name, measure]) => ({ name, measure, ms: [] as number[] }));
  for (let round = 0; round < rounds; round++) for (const { measure, ms } of results) ms.push(await measure());
  const [ours = 0, theirs = 0] = results.map(({ ms }) => quantile(ms, 0.5));
  const rows = results.map(({ name, ms }) => [name, ...[0.5, 0, 1].map((share) => formatMs(quantile(ms, share)))]);
  printTable(title, ["", "Median", "Least", "Most"], rows);
  return ours / theirs;
}

async function manyStrings(): Promise<void> {
  const random = createRandom("endpoint");
  const flips = (length: number): string => Array.from({ length }, () => random.pick(["(", ")"])).join("");
  const inputs = Array.from({ length: STRINGS }, () => flips(random.int(0, 40)));
  const expected = inputs.map((s) => lbsl(s)).join();
  let requests = 0;
  const counting: typeof fetch = (...request) => {
    requests++;
    return fetch(...request);
  };
  const through =
    ({ url }: { url: string }) =>
    async (): Promise<number> => {
      requests = 0;
      const start = performance.now();
      const lengths = await createClient({ url, fetch: counting }).lbslMany(inputs);
      const ms = performance.now() - start;
      if (lengths.join() !== expected) throw new Error(`${url} gave a wrong answer`);
      return ms;
    };
  const settings = { LBS_TOKEN: crypto.randomUUID(), LBS_DB: join(folder, "records.db") };
  const ratio = await compare("100,000 strings of up to 40 characters, through the client", 21, {
    "lbs serve": through(await startProcess("../cli/main.js", ["serve", "--no-warm", "--port", "0"], settings)),
    "a bare Node server": through(await startProcess("./bare-server.js", [], {})),
  });
  stopProcesses();
  printTarget("at most ten requests", requests <= 10, `${requests}`);
  printTarget("at most 1.5 times the bare server's time", ratio <= 1.5, times(ratio));
}

async function coldStart(): Promise<void> {
  const offline = {
    AWS_EC2_METADATA_DISABLED: "true",
    AWS_ENDPOINT_URL: "http://127.0.0.1:9",
    SLS_TELEMETRY_DISABLED: "1",
  };
  const env = { ...process.env, ...offline, AWS_ACCESS_KEY_ID: "none", AWS_SECRET_ACCESS_KEY: "none" };
  const args = ["package", "--param", "only=solver", "--package", join(folder, "stack")];
  execFileSync(process.execPath, ["node_modules/serverless/bin/serverless.js", ...args], { env, stdio: "ignore" });
  const code = unzipSync(readFileSync(join(folder, "stack/lbsl.zip")))["handlers/lbsl.cjs"] as Uint8Array;
  writeFileSync(join(folder, "lbsl.cjs"), code);
  writeFileSync(join(folder, "empty.cjs"), "exports.handler = async () => ({ statusCode: 200 });");
  const event = { routeKey: "POST /lbsl", requestContext: { http: { method: "POST" } }, body: '{"s": ")()())"}' };
  const call = `handler(${JSON.stringify(event)}).then(({ statusCode }) => process.exit(statusCode - 200))`;
  // With no variables, since one such as NODE_EXTRA_CA_CERTS would slow both sides, and flatter the ratio.
  const started = (name: string) => (): number =>
    elapsedMs(() =>
      execFileSync(process.execPath, ["-e", `require("./${name}.cjs").${call}`], { cwd: folder, env: {} }),
    );
  const ratio = await compare(`From starting Node to the first answer (${code.length} bytes of code)`, 61, {
    "the lbsl function": started("lbsl"),
    "an empty handler": started("empty"),
  });
  printTarget("a cold start of at most 1.3 times the empty handler's", ratio <= 1.3, times(ratio));
}

try {
  await manyStrings();
  await coldStart();
} finally {
  stopProcesses();
  rmSync(folder, { recursive: true, force: true });
}
