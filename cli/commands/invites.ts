import { type Command, InvalidArgumentError, Option } from "commander";
import type { InviteStatus } from "../../judge/interviews/invite.js";
import { inviteStatuses } from "../../judge/interviews/invite.js";
import { showInvites } from "../invite-views.js";
import { DEFAULT_ROWS, nameOption, positiveInteger, remoteOption, shortText, taskFilter } from "../options.js";

/** By the word that the table prints, and by the API's own. */
const STATUSES: Readonly<Record<string, InviteStatus>> = {
  working: "started",
  done: "submitted",
  ...Object.fromEntries(inviteStatuses.map((status) => [status, status])),
};

function statusNamed(name: string): InviteStatus {
  if (Object.hasOwn(STATUSES, name.toLowerCase())) return STATUSES[name.toLowerCase()] as InviteStatus;
  throw new InvalidArgumentError("Give invited, working, done or expired.");
}

export function addInvites(program: Command): void {
  const roundFile = (form: string, what: string): Option =>
    new Option(`--${form} <file>`, `write the round on --seed as ${what}`).conflicts([
      "candidate",
      "name",
      "status",
      "limit",
    ]);
  program
    .command("invites")
    .description("list invites, newest first; show one with its timeline; or rank those on a seed")
    .argument("[id]", "an invite to show")
    .option("--seed <text>", "only those on this seed, followed by their ranking", shortText)
    .option("--candidate <name>", "only those under exactly this name")
    .addOption(nameOption())
    .addOption(taskFilter())
    .addOption(
      new Option("--status <name>", "only those with this status")
        .choices(Object.keys(STATUSES))
        .argParser(statusNamed),
    )
    .option(
      "--limit <n>",
      `at most this many (default: ${DEFAULT_ROWS}, or all with --json or --seed)`,
      positiveInteger,
    )
    .addOption(roundFile("html", "one page, with each report and timeline"))
    .addOption(roundFile("csv", "a table"))
    .option("--json", "print each invite as JSON, one a line")
    .addOption(remoteOption())
    .action(showInvites);
}
