import type { Command } from "commander";
import type { Client } from "../../client/index.js";
import { everyItem } from "../../client/pages.js";
import { InputError } from "../../judge/errors/input-error.js";
import { printableLine } from "../../judge/text/printable.js";
import type { ClientFlags } from "../judge-client.js";
import { remoteOption } from "../options.js";
import { EXIT, print, printError } from "../output.js";

interface DeleteFlags extends ClientFlags {
  candidate?: string;
}

async function idsOf(client: Client, candidate: string): Promise<string[]> {
  const { eachInvite } = await import("../judge-client.js");
  const ids: string[] = [];
  for await (const { id } of eachInvite(client, { candidate })) ids.push(id);
  for await (const { id } of everyItem((cursor) => client.list({ candidate, cursor }))) ids.push(id);
  if (ids.length === 0) throw new InputError(`no invite or record has the candidate "${candidate}", spelt just so`);
  return ids;
}

async function deleteOne(client: Client, id: string): Promise<void> {
  // Anything else could name another route.
  const isId = /^[\w-]+$/.test(id);
  if (isId && (await client.deleteInvite(id))) print(`Deleted invite ${id}, with its drafts, runs and report.`);
  else if (isId && (await client.delete(id))) print(`Deleted record ${id}.`);
  else {
    printError(printableLine(`there is no record or invite ${id}. lbs history and lbs invites list them.`));
    process.exitCode = EXIT.error;
  }
}

async function remove(given: string[], flags: DeleteFlags): Promise<void> {
  const { candidate } = flags;
  if (given.length > 0 === (candidate !== undefined)) throw new InputError("give either ids or --candidate NAME");
  const { withClient } = await import("../judge-client.js");
  await withClient(flags, async (client) => {
    for (const id of new Set(candidate === undefined ? given : await idsOf(client, candidate))) {
      await deleteOne(client, id);
    }
  });
}

export function addDelete(program: Command): void {
  program
    .command("delete")
    .description("delete records, or invites with their drafts, runs and reports, for good")
    .argument("[id...]", "from lbs history or lbs invites")
    .option("--candidate <name>", "every invite and record under exactly this name")
    .addOption(remoteOption())
    .action(remove);
}
