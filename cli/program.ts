import { Command } from "commander";
import { packageVersion } from "../judge/installation/version.js";

type AddCommand = (program: Command) => void;

/** By the heading in the help. A command's module is loaded only if it is needed, which is most of a start's time. */
const COMMANDS: Readonly<Record<string, Readonly<Record<string, () => Promise<AddCommand>>>>> = {
  "Solve, and make test suites:": {
    solve: async () => (await import("./commands/solve.js")).addSolve,
    suite: async () => (await import("./commands/suite.js")).addSuite,
    audit: async () => (await import("./commands/audit.js")).addAudit,
  },
  "Grade solutions:": {
    judge: async () => (await import("./commands/judge.js")).addJudge,
    starter: async () => (await import("./commands/starter.js")).addStarter,
    rounds: async () => (await import("./commands/rounds.js")).addRounds,
    mark: async () => (await import("./commands/mark.js")).addMark,
    rejudge: async () => (await import("./commands/rejudge.js")).addRejudge,
  },
  "Hold interviews:": {
    serve: async () => (await import("./commands/serve.js")).addServe,
    invite: async () => (await import("./commands/invite.js")).addInvite,
    invites: async () => (await import("./commands/invites.js")).addInvites,
    extend: async () => (await import("./commands/amend.js")).addExtend,
    relink: async () => (await import("./commands/amend.js")).addRelink,
  },
  "Read and keep the results:": {
    history: async () => (await import("./commands/history.js")).addHistory,
    show: async () => (await import("./commands/show.js")).addShow,
    note: async () => (await import("./commands/amend.js")).addNote,
    rename: async () => (await import("./commands/amend.js")).addRename,
    delete: async () => (await import("./commands/delete.js")).addDelete,
  },
  "Run it for a team:": {
    token: async () => (await import("./commands/team.js")).addToken,
    log: async () => (await import("./commands/team.js")).addLog,
    export: async () => (await import("./commands/team.js")).addExport,
    backup: async () => (await import("./commands/backup.js")).addBackup,
  },
  "Set up and check:": {
    doctor: async () => (await import("./commands/doctor.js")).addDoctor,
    image: async () => (await import("./commands/image.js")).addImage,
    check: async () => (await import("./commands/check.js")).addCheck,
  },
};

/** With the name of a command, the program has that one alone. */
export async function createProgram(wanted = ""): Promise<Command> {
  const program = new Command("lbs")
    .description("The longest balanced segment of parentheses: solve it, grade solutions, generate test suites.")
    .version(packageVersion())
    .exitOverride()
    .showHelpAfterError("Add --help for the options.")
    .addHelpText(
      "after",
      `
Exit codes:
  0  success, or every submission accepted
  1  another verdict, or a check that failed
  2  bad usage, bad input, or a file that could not be graded

Environment:
  LBS_DB      the SQLite file of records (default: in your data folder)
  LBS_CACHE   the folder for precompiled headers and the like (default: in your cache folder)
  LBS_ENGINE  docker or podman, for the container sandbox (default: the one that has the image)
  LBS_TOKEN   the owner's token for serve; any token for check and --remote
  LBS_WEBHOOK_URL, LBS_WEBHOOK_SECRET
              where lbs serve posts each finished interview, and the key that signs it`,
    );
  const isKnown = Object.values(COMMANDS).some((commands) => Object.hasOwn(commands, wanted));
  for (const [heading, commands] of Object.entries(COMMANDS)) {
    program.commandsGroup(heading);
    for (const [name, load] of Object.entries(commands)) if (!isKnown || name === wanted) (await load())(program);
  }
  program.helpCommand("help [command]", "describe a command and its options");
  return program;
}
