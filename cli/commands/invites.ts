import { type Command, Option } from "commander";
import { inviteStatuses } from "../../judge/interviews/invite.js";
import type { InvitesFlags } from "../invite-views.js";
import { DEFAULT_ROWS, positiveInteger, remoteOption, shortText } from "../options.js";

export function addInvites(program: Command): void {
  const roundFile = (form: string, what: string): Option =>
    new Option(`--${form} <file>`, `write the round on --seed as ${what}`).conflicts(["candidate", "status", "limit"]);
  program
    .command("invites")
    .description("list invites, newest first; show one with its timeline; or rank those on a seed")
    .argument("[id]", "an invite to show")
    .option("--seed <text>", "only those on this seed, followed by their ranking", shortText)
    .option("--candidate <name>", "only this candidate's")
    .addOption(new Option("--status <name>", "only those with this status").choices(inviteStatuses))
    .option(
      "--limit <n>",
      `at most this many (default: ${DEFAULT_ROWS}, or all with --json or --seed)`,
      positiveInteger,
    )
    .addOption(roundFile("html", "one page, with each report and timeline"))
    .addOption(roundFile("csv", "a table"))
    .option("--json", "print each invite as JSON, one a line")
    .addOption(remoteOption())
    .action(async (id: string | undefined, flags: InvitesFlags) =>
      (await import("../invite-views.js")).showInvites(id, flags),
    );
}
