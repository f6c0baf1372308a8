import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { type Command, InvalidArgumentError, Option } from "commander";
import { MAX_UNFINISHED } from "../../handlers/limits.js";
import { checkReach, DEFAULT_PORT } from "../../handlers/local/address.js";
import { keepErasing } from "../../handlers/local/eraser.js";
import { startServer } from "../../handlers/local/server.js";
import { createLog } from "../../handlers/log.js";
import { readWebhookSettings } from "../../handlers/webhook-settings.js";
import { InputError, messageOf } from "../../judge/errors/input-error.js";
import { defaultDatabasePath, SqliteStore } from "../../judge/records/sqlite.js";
import { backupText } from "../../judge/reports/team-wording.js";
import { type SandboxName, sandboxNames } from "../../judge/sandbox/sandbox.js";
import { noteRestoring } from "../../judge/team/backups.js";
import { printableLine } from "../../judge/text/printable.js";
import { publicUrl } from "../options.js";
import { print, printWarning } from "../output.js";

interface ServeOptions {
  port: number;
  host?: string;
  publicUrl?: URL;
  jobs: number;
  queue: number;
  sandbox?: SandboxName;
  warm: boolean;
}

function between(low: number, high: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= low && Number(text) <= high) return Number(text);
    throw new InvalidArgumentError(`Write a whole number from ${low} to ${high}.`);
  };
}

/** A write that has waited this long is answered with 503, well before a client gives up. */
const PATIENCE_MS = 10_000;

function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => controller.abort());
  return controller.signal;
}

async function serve({ queue, warm, ...options }: ServeOptions): Promise<void> {
  const given = process.env.LBS_TOKEN?.trim();
  if (given && !/^[!-~]+$/.test(given)) throw new InputError("LBS_TOKEN must be printable ASCII, with no spaces");
  const token = given || randomBytes(24).toString("base64url");
  for (const warning of checkReach(options)) printWarning(warning);
  const webhook = readWebhookSettings(process.env);
  if (webhook && !webhook.secret) printWarning("LBS_WEBHOOK_SECRET is not set, so the webhook's posts are not signed.");
  // Losing the log's reader must not stop the gradings.
  process.stderr.on("error", () => {});
  const [path, log, signal] = [defaultDatabasePath(), createLog(process.stderr), interruption()];
  const stop = once(signal, "abort");
  const onNotice = (message: string): void => log("warn", "store", { message });
  const store = new SqliteStore(path, { patienceMs: PATIENCE_MS, erasesLater: true, signal, onNotice });
  try {
    const backup = await noteRestoring(store);
    const server = await startServer({ ...options, store, token, webhook, maxUnfinished: queue, log });
    const erasing = keepErasing(store, path, log, signal);
    // A token that the user set may open a deployment too, so it is never printed.
    print(`Serving on ${server.url}${given ? "" : `#token=${token}`}`);
    if (options.publicUrl) print(`Invites link to ${options.publicUrl}`);
    print(given ? "The token is LBS_TOKEN. Ctrl-C stops." : `For --remote, set LBS_TOKEN=${token}\nCtrl-C stops.`);
    for (const line of backup ? backupText(backup) : []) print(printableLine(line));
    if (warm) {
      print("Warming up each language. Until that is done, a first run may be slow.");
      server.warmUp().then(
        (ready) => print(`Ready: ${ready.join(", ") || "but no language works here. Run lbs doctor"}.`),
        (error) => signal.aborted || printWarning(`the languages were not warmed up: ${messageOf(error)}`),
      );
    }
    await stop;
    await Promise.all([server.close(), erasing]);
  } finally {
    await store.close();
  }
}

export function addServe(program: Command): void {
  program
    .command("serve")
    .description("serve the API and the pages, by default to this machine only")
    .option("--host <address>", "the address to listen on (default: 127.0.0.1)")
    .option("--public-url <url>", "where a tunnel or a reverse proxy offers this server, for invites' links", publicUrl)
    .option("--port <n>", "0 for any that is free", between(0, 65_535), DEFAULT_PORT)
    // One core is left to the server, and to the timing of the others.
    .option("--jobs <n>", "gradings at a time", between(1, 256), Math.max(1, availableParallelism() - 1))
    .option("--queue <n>", "refuse submissions while this many are unfinished", between(1, 100_000), MAX_UNFINISHED)
    .addOption(
      new Option("--sandbox <name>", "where submissions run (default: the first that can run the language)").choices(
        sandboxNames,
      ),
    )
    .option("--no-warm", "do not build a solution in each language at the start")
    .addHelpText(
      "after",
      `
It uses LBS_TOKEN, or makes a token and prints it. Records go to LBS_DB, and whatever is unfinished
there is graded on the next start. The log is JSON lines on standard error.
With LBS_WEBHOOK_URL set, each finished interview is posted there, signed with LBS_WEBHOOK_SECRET.

Examples:
  lbs serve
  lbs serve --public-url https://judge.example.com
  curl -d '{"s": "(()"}' http://127.0.0.1:${DEFAULT_PORT}/lbsl`,
    )
    .action(serve);
}
