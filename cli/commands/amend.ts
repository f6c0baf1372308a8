// The commands that put an invite or a record right.

import type { Command } from "commander";
import type { Client } from "../../client/http.js";
import type { SubmissionAmendment } from "../../client/views.js";
import { InputError } from "../../judge/errors/input-error.js";
import { MAX_MINUTES } from "../../judge/interviews/limits.js";
import { minutesText, progressText } from "../../judge/reports/timeline-wording.js";
import { printableLine } from "../../judge/text/printable.js";
import { type ClientFlags, withClient } from "../judge-client.js";
import { publicUrlOption, remoteOption, shortText, upTo } from "../options.js";
import { print } from "../output.js";

async function checkInvite(client: Client, id: string): Promise<void> {
  if (!(await client.getInvite(id)))
    throw new InputError(`there is no invite ${id}. lbs invites lists those that there are.`);
}

async function amend(client: Client, id: string, amendment: SubmissionAmendment): Promise<void> {
  if (await client.getInvite(id)) await client.amendInvite(id, amendment);
  else if (await client.get(id)) await client.amend(id, amendment);
  else throw new InputError(`there is no record or invite ${id}. lbs history and lbs invites list them.`);
}

export function addExtend(program: Command): void {
  program
    .command("extend")
    .description("add time to an interview, or reopen one that has ended")
    .argument("<id>", "the invite, from lbs invites")
    .argument("<minutes>", "the time to add", upTo(MAX_MINUTES))
    .addOption(remoteOption())
    .addHelpText(
      "after",
      `
An interview that has ended is reopened with its drafts, for that many minutes from now, so tell the candidate first.
Their page follows by itself.`,
    )
    .action((id: string, addMinutes: number, flags: ClientFlags) =>
      withClient(flags, async (client) => {
        await checkInvite(client, id);
        const invite = await client.amendInvite(id, { addMinutes });
        const change = invite.timeline.findLast(({ type }) => type === "extended" || type === "reopened");
        const done = change?.type === "reopened" ? "Reopened" : "Extended";
        const state = `${minutesText(invite.minutes)} in all, ${progressText(invite, Date.now())}`;
        print(printableLine(`${done} the interview of ${invite.candidate}: ${state}.`));
      }),
    );
}

export function addRelink(program: Command): void {
  program
    .command("relink")
    .description("print a new link for an invite; the earlier link stops working")
    .argument("<id>", "the invite, from lbs invites")
    .addOption(publicUrlOption())
    .addOption(remoteOption())
    .action((id: string, flags: ClientFlags) =>
      withClient(flags, async (client) => {
        await checkInvite(client, id);
        print(printableLine((await client.relink(id)).url));
      }),
    );
}

export function addNote(program: Command): void {
  program
    .command("note")
    .description("keep a note on an invite or a record; the candidate never sees it")
    .argument("<id>", "from lbs invites or lbs history")
    .argument("<text>", 'in quotes. It replaces the earlier note, and "" removes that')
    .addOption(remoteOption())
    .action(async (id: string, note: string, flags: ClientFlags) => {
      await withClient(flags, (client) => amend(client, id, { note }));
      print(note === "" ? "The note is removed." : "The note is kept.");
    });
}

export function addRename(program: Command): void {
  program
    .command("rename")
    .description("correct the candidate's name on an invite or a record")
    .argument("<id>", "from lbs invites or lbs history")
    .argument("<name>", "in quotes, if it has spaces", shortText)
    .addOption(remoteOption())
    .action(async (id: string, candidate: string, flags: ClientFlags) => {
      await withClient(flags, (client) => amend(client, id, { candidate }));
      print(printableLine(`The name is now ${candidate}.`));
    });
}
