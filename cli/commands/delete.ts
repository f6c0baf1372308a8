import { type Command, InvalidArgumentError } from "commander";
import { MAX_PAGE_SIZE } from "../../client/api/limits.js";
import type { Client } from "../../client/index.js";
import { everyItem } from "../../client/pages.js";
import { InputError } from "../../judge/errors/input-error.js";
import { printableLine } from "../../judge/text/printable.js";
import { type ClientFlags, eachInvite, withClient } from "../judge-client.js";
import { remoteOption, shortText } from "../options.js";
import { EXIT, print, printError } from "../output.js";

interface DeleteFlags extends ClientFlags {
  candidate?: string;
  seed?: string;
  olderThan?: number;
  dryRun?: boolean;
}

interface Target {
  readonly kind: "invite" | "record";
  readonly id: string;
  readonly candidate: string;
}

const DAY_MS = 86_400_000;

function days(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a number of days, such as 180.");
}

/** Those that fit every flag. An invite is as old as its ending or expiry, so one that can still be used is never old. */
async function matching(client: Client, { candidate, seed, olderThan }: DeleteFlags): Promise<Target[]> {
  const isOld = (at: string): boolean => olderThan === undefined || Date.parse(at) < Date.now() - olderThan * DAY_MS;
  const targets = new Map<string, Target>();
  for await (const { id, candidate: name, status, ending, expiresAt } of eachInvite(client, { candidate, seed })) {
    const isSpared = olderThan !== undefined && (status === "invited" || status === "started");
    if (!isSpared && isOld(ending?.at ?? expiresAt)) targets.set(id, { kind: "invite", id, candidate: name });
  }
  for await (const record of everyItem((cursor) => client.list({ candidate, cursor, limit: MAX_PAGE_SIZE }))) {
    const { id, createdAt } = record;
    const fits = isOld(createdAt) && [undefined, record.seed ?? record.report?.seed].includes(seed);
    if (fits && !targets.has(id)) targets.set(id, { kind: "record", id, candidate: record.candidate });
  }
  if (targets.size > 0 || olderThan !== undefined) return [...targets.values()];
  const wanted = [candidate && `the candidate "${candidate}"`, seed && `the seed "${seed}"`].filter(Boolean);
  throw new InputError(`no invite or record has ${wanted.join(" and ")}, spelt just so`);
}

async function named(client: Client, ids: readonly string[]): Promise<Target[]> {
  const targets: Target[] = [];
  for (const id of new Set(ids)) {
    // Anything else could name another route.
    const isId = /^[\w-]+$/.test(id);
    const invite = isId ? await client.getInvite(id) : undefined;
    const found = invite ?? (isId ? await client.get(id) : undefined);
    if (found) targets.push({ kind: invite ? "invite" : "record", id, candidate: found.candidate });
    else {
      printError(printableLine(`there is no record or invite ${id}. lbs history and lbs invites list them.`));
      process.exitCode = EXIT.error;
    }
  }
  return targets;
}

async function remove(ids: string[], flags: DeleteFlags): Promise<void> {
  const isFiltered = [flags.candidate, flags.seed, flags.olderThan].some((flag) => flag !== undefined);
  if (ids.length > 0 === isFiltered) throw new InputError("give either ids or --candidate, --seed or --older-than");
  await withClient(flags, async (client) => {
    const targets = await (isFiltered ? matching(client, flags) : named(client, ids));
    if (isFiltered && targets.length === 0) print("Nothing is that old.");
    for (const { kind, id, candidate } of targets) {
      if (flags.dryRun) print(printableLine(`Would delete ${kind} ${id}, of ${candidate}.`));
      else {
        await (kind === "invite" ? client.deleteInvite(id) : client.delete(id));
        print(kind === "invite" ? `Deleted invite ${id}, with its drafts, runs and report.` : `Deleted record ${id}.`);
      }
    }
  });
}

export function addDelete(program: Command): void {
  program
    .command("delete")
    .description("delete records and invites for good, with their code, notes and rejudged copies")
    .argument("[id...]", "from lbs history or lbs invites")
    .option("--candidate <name>", "those under exactly this name")
    .option("--seed <text>", "those on this seed", shortText)
    .option(
      "--older-than <days>",
      "those from more than this many days ago, except invites that can still be used",
      days,
    )
    .option("--dry-run", "list them, and delete nothing")
    .addOption(remoteOption())
    .addHelpText(
      "after",
      "\nWith several of --candidate, --seed and --older-than, only what fits all of them is deleted.",
    )
    .action(remove);
}
