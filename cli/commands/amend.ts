// The commands that put an invite or a record right.

import type { Command } from "commander";
import type { Client } from "../../client/http.js";
import type { SubmissionAmendment } from "../../client/views.js";
import { InputError } from "../../judge/errors/input-error.js";
import { defaultDatabasePath } from "../../judge/records/sqlite.js";
import { progressText } from "../../judge/reports/timeline-wording.js";
import { LENGTH_FORMS, minutesText } from "../../judge/text/durations.js";
import { printableLine } from "../../judge/text/printable.js";
import { type ClientFlags, namedRound, withClient } from "../judge-client.js";
import { printLinks } from "../links.js";
import { publicUrlOption, remoteOption, shortText } from "../options.js";
import { print, printError } from "../output.js";
import { checkReportFiles } from "../report-files.js";
import { interviewLength } from "../times.js";

async function checkInvite(client: Client, id: string): Promise<void> {
  if (!(await client.getInvite(id)))
    throw new InputError(`there is no invite ${id}. lbs invites lists those that there are.`);
}

async function amend(client: Client, id: string, amendment: SubmissionAmendment): Promise<void> {
  if (await client.getInvite(id)) await client.amendInvite(id, amendment);
  else if (await client.getEntry(id)) await client.amendEntry(id, amendment);
  else throw new InputError(`there is no record or invite ${id}. lbs history and lbs invites list them.`);
}

export function addExtend(program: Command): void {
  program
    .command("extend")
    .description("add time to an interview, or reopen one that has ended")
    .argument("<id>", "the invite, from lbs invites")
    .argument("<length>", `the time to add, in ${LENGTH_FORMS}`, interviewLength)
    .addOption(remoteOption())
    .addHelpText(
      "after",
      `
An interview that has ended is reopened with its drafts, for that many minutes from now, so tell the candidate first.
Their page follows by itself. An invite that expired unused gets a new week to start in, and no minutes.`,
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

interface RelinkFlags extends ClientFlags {
  round?: string;
  csv?: string;
}

async function relink(id: string | undefined, { round, csv, ...flags }: RelinkFlags): Promise<void> {
  if ((id === undefined) === (round === undefined)) throw new InputError("give either an id or --round");
  checkReportFiles({ csv }, [defaultDatabasePath()]);
  await withClient(flags, async (client) => {
    if (id === undefined) {
      const links = await client.relinkRound((await namedRound(client, round as string)).id);
      if (links.length === 0)
        printError("nobody in that round has an invite that is still unopened, so no link has changed.");
      return printLinks(links, { csv });
    }
    await checkInvite(client, id);
    const link = await client.relink(id);
    if (csv === undefined) print(printableLine(link.url));
    else printLinks([link], { csv });
  });
}

export function addRelink(program: Command): void {
  program
    .command("relink")
    .description("print a new link for an invite; the earlier link stops working")
    .argument("[id]", "the invite, from lbs invites")
    .option("--round <name>", "for all in this round who have not opened their link", shortText)
    .option("--csv <file>", "write the names, emails and links for a mail merge")
    .addOption(publicUrlOption())
    .addOption(remoteOption())
    .action(relink);
}

export function addNote(program: Command): void {
  program
    .command("note")
    .description("keep a note on an invite or a record; the candidate never sees it")
    .argument("<id>", "from lbs invites or lbs history")
    .argument("<text>", 'in quotes. It replaces your own earlier note, and "" removes that')
    .addOption(remoteOption())
    .action(async (id: string, note: string, flags: ClientFlags) => {
      await withClient(flags, (client) => amend(client, id, { note }));
      print(note === "" ? "The note is removed." : "The note is kept.");
    });
}

export function addRename(program: Command): void {
  program
    .command("rename")
    .description("correct a person's name, or the email of their invite")
    .argument("<id>", "from lbs invites or lbs history")
    .argument("[name]", "in quotes, if it has spaces", shortText)
    .option("--email <address>", 'the invite\'s email; "" removes it')
    .addOption(remoteOption())
    .action(
      async (id: string, candidate: string | undefined, { email, ...flags }: ClientFlags & { email?: string }) => {
        if (candidate === undefined && email === undefined) throw new InputError("give the new name, or --email");
        await withClient(flags, async (client) => {
          if (email === undefined) return amend(client, id, { candidate });
          await checkInvite(client, id);
          await client.amendInvite(id, { candidate, email });
        });
        if (candidate !== undefined) print(printableLine(`The name is now ${candidate}.`));
        if (email !== undefined)
          print(printableLine(email === "" ? "The email is removed." : `The email is now ${email}.`));
      },
    );
}
