// The commands of whoever runs the judge for a team.

import { writeFileSync } from "node:fs";
import { type Command, Option } from "commander";
import { MAX_PAGE_SIZE } from "../../client/api/limits.js";
import type { ExportRequest, LogLine, Member } from "../../client/index.js";
import { everyItem, firstItems } from "../../client/pages.js";
import { InputError } from "../../judge/errors/input-error.js";
import { idsText } from "../../judge/reports/team-wording.js";
import { type Column, tableText } from "../../judge/reports/terminal/table.js";
import { momentLabel } from "../../judge/reports/view/labels.js";
import { type Role, roles } from "../../judge/rules/roles.js";
import { fileProblem } from "../../judge/text/file-problem.js";
import { printableLine } from "../../judge/text/printable.js";
import { type ClientFlags, withClient } from "../judge-client.js";
import { DEFAULT_ROWS, positiveInteger, remoteOption, shortText } from "../options.js";
import { colors, print, printJson } from "../output.js";

interface ListFlags extends ClientFlags {
  json?: boolean;
  limit?: number;
}

const MEMBER_COLUMNS: readonly Column<Member>[] = [
  { title: "Name", cell: ({ name }) => printableLine(name) },
  { title: "Role", cell: ({ role }) => printableLine(role) },
  { title: "Added", cell: ({ createdAt }) => printableLine(momentLabel(createdAt)) },
];

export function addToken(program: Command): void {
  const token = program.command("token").description("let a colleague in with a token of their own, or shut them out");
  token
    .command("add")
    .description("make a token, and print it this once")
    .argument("<name>", "whose it is")
    .addOption(new Option("--role <role>", "what they may do").choices(roles).makeOptionMandatory())
    .option("--json", "print {name, role, token}")
    .addOption(remoteOption())
    .addHelpText(
      "after",
      `
Roles:
  viewer       read, and keep a note of their own
  interviewer  also grade, invite, extend, rename, rejudge and mark
  admin        also delete, export a person's data, read the log and manage tokens`,
    )
    .action((name: string, flags: ListFlags & { role: Role }) =>
      withClient(flags, async (client) => {
        const added = await client.addToken(name, flags.role);
        if (flags.json) return printJson(added);
        print(printableLine(added.token));
        process.stderr.write("It is shown only now. Enter it on the page, or set LBS_TOKEN to it for --remote.\n");
      }),
    );
  token
    .command("list")
    .description("list the names and roles")
    .option("--json", "print each as JSON, one a line")
    .addOption(remoteOption())
    .action((flags: ListFlags) =>
      withClient(flags, async (client) => {
        const members = await client.listTokens();
        if (flags.json) for (const member of members) printJson(member);
        else
          print(members.length > 0 ? tableText(MEMBER_COLUMNS, members, colors) : "There is no token but LBS_TOKEN.");
      }),
    );
  token
    .command("remove")
    .description("make a token stop working, at once; that person's notes stay")
    .argument("<name>", "from lbs token list", shortText)
    .addOption(remoteOption())
    .action((name: string, flags: ClientFlags) =>
      withClient(flags, async (client) => {
        if (!(await client.removeToken(name)))
          throw new InputError(`there is no token named "${name}". lbs token list shows them.`);
        print(printableLine(`Removed the token of ${name}.`));
      }),
    );
}

const LOG_COLUMNS: readonly Column<LogLine>[] = [
  { title: "When", cell: ({ at }) => printableLine(momentLabel(at)) },
  { title: "Who", cell: ({ who }) => printableLine(who) },
  { title: "Did", cell: ({ action }) => printableLine(action) },
  { title: "To", cell: (line) => printableLine(idsText(line)) },
];

export function addLog(program: Command): void {
  program
    .command("log")
    .description("list who did what, newest first")
    .option("--limit <n>", `at most this many (default: ${DEFAULT_ROWS}, or all with --json)`, positiveInteger)
    .option("--json", "print each as JSON, one a line, with every id")
    .addOption(remoteOption())
    .action(({ json, limit = json ? Number.POSITIVE_INFINITY : DEFAULT_ROWS, ...flags }: ListFlags) =>
      withClient(flags, async (client) => {
        const lines = everyItem((cursor) => client.log({ cursor, limit: MAX_PAGE_SIZE }));
        const { items: shown, hasMore } = await firstItems(lines, limit);
        if (json) return shown.forEach(printJson);
        print(shown.length > 0 ? tableText(LOG_COLUMNS, shown, colors) : "Nothing has been logged yet.");
        if (hasMore) print(colors.dim("There are older lines; --limit shows more."));
      }),
    );
}

async function exportPerson({
  email,
  candidate,
  studentId,
  out,
  ...flags
}: ClientFlags & ExportRequest & { out: string }): Promise<void> {
  if ((email ?? candidate ?? studentId) === undefined)
    throw new InputError("give --email, --candidate or --student-id");
  await withClient(flags, async (client) => {
    const { body } = await client.exportPerson({ email, candidate, studentId });
    try {
      writeFileSync(out, body, { mode: 0o600, flag: "wx" });
    } catch (error) {
      const isThere = (error as NodeJS.ErrnoException).code === "EEXIST";
      throw new InputError(`cannot write ${out}: ${isThere ? "it exists already" : fileProblem(error)}`);
    }
  });
  print(printableLine(`Wrote ${out}. Read its notes before you send it: they may name other people.`));
  if (email !== undefined) print("Only invites have an email. For files that were handed in, use --candidate.");
}

export function addExport(program: Command): void {
  program
    .command("export")
    .description("write everything that is stored about one person to a zip")
    .option("--email <address>", "that of their invites", shortText)
    .option("--candidate <name>", "their whole name, in any letter case", shortText)
    .option("--student-id <id>", "from a course tool's zip", shortText)
    .requiredOption("--out <file>", "the zip, which must not exist yet")
    .addOption(remoteOption())
    .action(exportPerson);
}
