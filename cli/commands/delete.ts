import { type Command, InvalidArgumentError } from "commander";
import { MAX_PAGE_SIZE } from "../../client/api/limits.js";
import type { Client } from "../../client/index.js";
import { everyItem } from "../../client/pages.js";
import { InputError } from "../../judge/errors/input-error.js";
import { printableLine } from "../../judge/text/printable.js";
import { type ClientFlags, eachInvite, namedRound, withClient } from "../judge-client.js";
import { remoteOption, shortText } from "../options.js";
import { EXIT, print, printError } from "../output.js";

interface DeleteFlags extends ClientFlags {
  candidate?: string;
  seed?: string;
  round?: string;
  olderThan?: number;
  dryRun?: boolean;
}

interface Target {
  readonly kind: "invite" | "record" | "row" | "round";
  readonly id: string;
  /** For a round, its name. */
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
  for await (const round of everyItem((cursor) => client.listRounds({ cursor, limit: MAX_PAGE_SIZE }))) {
    if (![undefined, round.seed].includes(seed) || !isOld(round.createdAt)) continue;
    const rows = (await client.getRound(round.id))?.rows ?? [];
    // Someone whose file could not be read has a row, and no record.
    for (const { entryId: id = "", candidate: name, record, invite } of rows) {
      if (!record && !invite && [undefined, name].includes(candidate))
        targets.set(id, { kind: "row", id, candidate: name });
    }
    const isEmptied = rows.every(({ entryId = "", record = entryId }) => targets.has(record));
    if (candidate === undefined && isEmptied)
      targets.set(round.id, { kind: "round", id: round.id, candidate: round.name });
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
    const row = isId && !found ? await client.getEntry(id) : undefined;
    if (found) targets.push({ kind: invite ? "invite" : "record", id, candidate: found.candidate });
    else if (row) targets.push({ kind: "row", id, candidate: row.candidate });
    else {
      printError(printableLine(`there is no record or invite ${id}. lbs history and lbs invites list them.`));
      process.exitCode = EXIT.error;
    }
  }
  return targets;
}

async function wholeRound(client: Client, name: string): Promise<Target[]> {
  const round = await namedRound(client, name);
  return [{ kind: "round", id: round.id, candidate: round.name }];
}

const KINDS = {
  invite: {
    method: "deleteInvite",
    done: ({ id }: Target) => `Deleted invite ${id}, with its drafts, runs and report.`,
  },
  record: { method: "delete", done: ({ id }: Target) => `Deleted record ${id}.` },
  row: { method: "deleteEntry", done: ({ id }: Target) => `Deleted row ${id} of its round.` },
  round: {
    method: "deleteRound",
    done: ({ candidate }: Target) => `Deleted the round "${candidate}", with everyone in it.`,
  },
} as const;

async function remove(ids: string[], flags: DeleteFlags): Promise<void> {
  const { round } = flags;
  const isFiltered = [flags.candidate, flags.seed, flags.olderThan].some((flag) => flag !== undefined);
  if ([ids.length > 0, isFiltered, round !== undefined].filter(Boolean).length !== 1)
    throw new InputError("give either ids, or --round, or any of --candidate, --seed and --older-than");
  await withClient(flags, async (client) => {
    const targets = await (round !== undefined
      ? wholeRound(client, round)
      : isFiltered
        ? matching(client, flags)
        : named(client, ids));
    if (isFiltered && targets.length === 0) print("Nothing is that old.");
    for (const target of targets) {
      const { kind, id, candidate } = target;
      const thing =
        kind === "round" ? `the round "${candidate}", with everyone in it` : `${kind} ${id}, of ${candidate}`;
      if (!flags.dryRun) await client[KINDS[kind].method](id);
      print(printableLine(flags.dryRun ? `Would delete ${thing}.` : KINDS[kind].done(target)));
    }
  });
}

export function addDelete(program: Command): void {
  program
    .command("delete")
    .description("delete records and invites for good, with their code, notes and rejudged copies")
    .argument("[id...]", "from lbs history or lbs invites")
    .option("--round <name>", "this round, with everyone in it", shortText)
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
