import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import type { Command } from "commander";
import type { InvitedList, NewInvite } from "../../client/index.js";
import { isLoopback } from "../../client/loopback.js";
import { InputError, messageOf } from "../../judge/errors/input-error.js";
import * as limits from "../../judge/interviews/limits.js";
import { defaultDatabasePath } from "../../judge/records/sqlite.js";
import { momentLabel } from "../../judge/reports/view/labels.js";
import type { Person } from "../../judge/rosters/people.js";
import { readRosterWithNotes } from "../../judge/rosters/read-roster.js";
import type { TaskId } from "../../judge/tasks/catalogue.js";
import { decodeText } from "../../judge/text/decode.js";
import { LENGTH_FORMS, minutesText } from "../../judge/text/durations.js";
import { fileProblem } from "../../judge/text/file-problem.js";
import { printableLine } from "../../judge/text/printable.js";
import type { ClientFlags } from "../judge-client.js";
import { withClient } from "../judge-client.js";
import { printLinks } from "../links.js";
import { languageIdOf, publicUrlOption, remoteOption, shortText, taskOption, upTo } from "../options.js";
import { printWarning } from "../output.js";
import { checkReportFiles } from "../report-files.js";
import { dueTime, interviewLength } from "../times.js";

interface InviteFlags extends ClientFlags {
  from?: string;
  email?: string;
  instructions?: string;
  due?: string;
  minutes?: number;
  expiresInDays?: number;
  languages?: string;
  round?: string;
  seed?: string;
  allowSlow?: boolean;
  showVerdict?: boolean;
  task?: TaskId;
  csv?: string;
  json?: boolean;
}

async function bytesOf(path: string): Promise<Uint8Array> {
  try {
    return path === "-" ? await buffer(process.stdin) : readFileSync(path);
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${fileProblem(error)}`);
  }
}

async function instructionsIn(path: string): Promise<string> {
  const { text, guessed } = decodeText(await bytesOf(path));
  if (text.includes("\0")) throw new InputError(`${path} is not plain text`);
  if (guessed) printWarning(`${path} is not Unicode, and was read as ${guessed}.`);
  return text;
}

async function peopleIn(path: string): Promise<Person[]> {
  const bytes = await bytesOf(path);
  try {
    const { people, notes } = readRosterWithNotes(bytes);
    for (const note of notes) process.stderr.write(`${note}\n`);
    return people;
  } catch (error) {
    throw new InputError(`nobody was invited from ${path}: ${messageOf(error)}`);
  }
}

/** On standard error, which leaves standard output to the links. */
function explain({ invites, round }: InvitedList): void {
  const { expiresAt, dueAt, url } = invites[0] as NewInvite;
  const { hostname, protocol } = new URL(url);
  const unencrypted = protocol === "http:" && "It has no TLS, so its token travels unencrypted.";
  const lines = [
    `${[...new Set(invites.map(({ minutes }) => minutesText(minutes)))].join(" or ")}, to be started by ${momentLabel(expiresAt)}${dueAt ? ` and due at ${momentLabel(dueAt)}` : ""}, in the round "${round.name}". A link is shown only now: lbs relink replaces a lost one.`,
    isLoopback(hostname) ? "It opens on this machine only. For others, see lbs serve --public-url." : unencrypted,
  ];
  for (const line of lines) if (line) process.stderr.write(`${printableLine(line)}\n`);
}

async function invite(given: string[], flags: InviteFlags): Promise<void> {
  if (given.length === 0 && flags.from === undefined) throw new InputError("give a name, or a list with --from FILE");
  const { from, csv, email, round, seed, task, allowSlow, due: dueAt } = flags;
  if (email !== undefined && (given.length !== 1 || from !== undefined))
    throw new InputError("--email goes with one name. For several people, give a roster with --from");
  const instructions = flags.instructions === undefined ? undefined : await instructionsIn(flags.instructions);
  const people = [
    ...given.map((name) => ({ name: name.trim(), email })),
    ...(from === undefined ? [] : await peopleIn(from)),
  ];
  checkReportFiles({ csv }, [from ?? ".", flags.instructions ?? ".", defaultDatabasePath()]);
  const asked = flags.languages?.split(/[\s,]+/).filter(Boolean);
  const languages = asked?.map(languageIdOf);
  const { minutes, expiresInDays, showVerdict } = flags;
  await withClient(flags, async (client) => {
    const terms = { round, seed, task, allowSlow, minutes, expiresInDays, languages, showVerdict, instructions, dueAt };
    const invited = await client.inviteList({ people, ...terms });
    printLinks(invited.invites, flags);
    for (const name of invited.repeated)
      printWarning(`${name} was in the round "${invited.round.name}" already, and now has another invite.`);
    if (!flags.json) explain(invited);
  });
}

export function addInvite(program: Command): void {
  program
    .command("invite")
    .description("make a link with which a candidate does one timed interview")
    .argument("[name...]", "one for each candidate; quote a name that has spaces")
    .option(
      "--from <file>",
      'a roster: names one a line, or a table with name, email and minutes ("-" for standard input)',
    )
    .option("--email <address>", "the candidate's, where you name one", shortText)
    .option("--csv <file>", "write the names, emails and links for a mail merge")
    .option(
      "--minutes <length>",
      `the interview's length from its start, in ${LENGTH_FORMS} (default: ${limits.DEFAULT_MINUTES})`,
      interviewLength,
    )
    .option(
      "--due <time>",
      'when it ends at the latest, as "2027-03-02 17:00" or 3d. With no --minutes, it lasts until then',
      dueTime,
    )
    .option("--instructions <file>", "a text file of your own, shown above the statement")
    .option(
      "--expires-in-days <n>",
      `the days within which the candidate must start (default: ${limits.DEFAULT_EXPIRY_DAYS})`,
      upTo(limits.MAX_EXPIRY_DAYS),
    )
    .option("--languages <names>", "those the candidate may use, with commas between (default: all that work)")
    .option("--round <name>", "make this round or join it, on its seed and terms (default: a new one)", shortText)
    .option(
      "--seed <text>",
      "invites with the same seed are ranked together (default: the round's, or a fresh one)",
      shortText,
    )
    .option("--allow-slow", "accept a right solution that is not linear, if it keeps to the time limit")
    .addOption(taskOption())
    .option("--show-verdict", "tell the candidate the verdict")
    .addOption(publicUrlOption())
    .option("--json", "print each invite as JSON, one a line")
    .addOption(remoteOption())
    .addHelpText(
      "after",
      `
The links work while lbs serve runs on the same LBS_DB, or at the deployment given with --remote.

Examples:
  lbs invite candidate-a --minutes 30 --languages python,java
  lbs invite --from roster.csv --round spring --csv links.csv
  lbs invite candidate-b --email b@example.org --due 3d --instructions take-home.txt`,
    )
    .action(invite);
}
