import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { NewInvite } from "../../client/index.js";
import { InputError } from "../../judge/errors/input-error.js";
import * as limits from "../../judge/interviews/limits.js";
import { checkNames, namesIn } from "../../judge/interviews/name-list.js";
import { decodeText } from "../../judge/text/decode.js";
import { fileProblem } from "../../judge/text/file-problem.js";
import { printableLine } from "../../judge/text/printable.js";
import type { ClientFlags } from "../judge-client.js";
import { languageIdOf, remoteOption, shortText } from "../options.js";
import { print, printJson } from "../output.js";
import { publicUrl } from "./serve.js";

interface InviteFlags extends ClientFlags {
  from?: string;
  minutes?: number;
  expiresInDays?: number;
  languages?: string;
  seed?: string;
  showVerdict?: boolean;
  json?: boolean;
}

function upTo(most: number): (text: string) => number {
  return (text) => {
    if (/^\d+(\.\d+)?$/.test(text) && Number(text) > 0 && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a number over 0, up to ${most}.`);
  };
}

async function namesFrom(path: string): Promise<string[]> {
  let bytes: Uint8Array;
  try {
    bytes = path === "-" ? await buffer(process.stdin) : readFileSync(path);
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${fileProblem(error)}`);
  }
  const { text } = decodeText(bytes);
  if (text.includes("\0") || text.startsWith("{\\rtf")) {
    throw new InputError(`${path} is not plain text: save it as text or CSV, with one name a line`);
  }
  return namesIn(text);
}

/** On standard error, which leaves standard output to the links. */
async function explain({ minutes, expiresAt, seed, url }: NewInvite): Promise<void> {
  const [{ minutesText }, { momentLabel }, { isLoopback }] = await Promise.all([
    import("../../judge/reports/timeline-wording.js"),
    import("../../judge/reports/view/labels.js"),
    import("../../client/loopback.js"),
  ]);
  const { hostname, protocol } = new URL(url);
  const unencrypted = protocol === "http:" && "It has no TLS, so its token travels unencrypted.";
  const lines = [
    `${minutesText(minutes)}, to be started by ${momentLabel(expiresAt)}, on seed ${seed}. A link cannot be shown again.`,
    isLoopback(hostname) ? "It opens on this machine only. For others, see lbs serve --public-url." : unencrypted,
  ];
  for (const line of lines) if (line) process.stderr.write(`${printableLine(line)}\n`);
}

async function invite(given: string[], flags: InviteFlags): Promise<void> {
  if (given.length === 0 && flags.from === undefined) throw new InputError("give a name, or a list with --from FILE");
  const names = [...given.map((name) => name.trim()), ...(flags.from === undefined ? [] : await namesFrom(flags.from))];
  checkNames(names);
  const asked = flags.languages?.split(/[\s,]+/).filter(Boolean);
  const languages = asked?.map(languageIdOf);
  const { minutes, expiresInDays, showVerdict } = flags;
  const { withClient } = await import("../judge-client.js");
  await withClient(flags, async (client) => {
    let last: NewInvite | undefined;
    for (const candidate of names) {
      const seed = flags.seed ?? last?.seed;
      last = await client.invite({ candidate, minutes, expiresInDays, languages, seed, showVerdict });
      // Each as it is made, so that a failure further on loses no link.
      if (flags.json) printJson(last);
      else print(`${printableLine(last.url)}  ${printableLine(candidate)}`);
    }
    if (last && !flags.json) await explain(last);
  });
}

export function addInvite(program: Command): void {
  program
    .command("invite")
    .description("make a link with which a candidate does one timed interview")
    .argument("[name...]", "one for each candidate; quote a name that has spaces")
    .option("--from <file>", 'a list of names, one a line ("-" for standard input)')
    .option("--minutes <n>", `from the start (default: ${limits.DEFAULT_MINUTES})`, upTo(limits.MAX_MINUTES))
    .option(
      "--expires-in-days <n>",
      `the time in which to start (default: ${limits.DEFAULT_EXPIRY_DAYS})`,
      upTo(limits.MAX_EXPIRY_DAYS),
    )
    .option("--languages <names>", "with commas between (default: all that the judge can run)")
    .option("--seed <text>", "invites on one seed rank as a round (default: a fresh one for all of these)", shortText)
    .option("--show-verdict", "tell the candidate the verdict")
    .addOption(
      new Option("--public-url <url>", "where candidates reach lbs serve (default: its address when it last ran)")
        .argParser(publicUrl)
        .conflicts("remote"),
    )
    .option("--json", "print each invite as JSON, one a line")
    .addOption(remoteOption())
    .addHelpText(
      "after",
      `
The links work while lbs serve runs on the same LBS_DB, or at the deployment given with --remote.

Examples:
  lbs invite candidate-a --minutes 30 --languages python,java
  lbs invite --from names.txt --seed spring`,
    )
    .action(invite);
}
