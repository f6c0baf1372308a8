import { Command } from "commander";
import { packageVersion } from "../judge/installation/version.js";
import { addExtend, addNote, addRelink, addRename } from "./commands/amend.js";
import { addBackup } from "./commands/backup.js";
import { addCheck } from "./commands/check.js";
import { addDelete } from "./commands/delete.js";
import { addDoctor } from "./commands/doctor.js";
import { addHistory } from "./commands/history.js";
import { addImage } from "./commands/image.js";
import { addInvite } from "./commands/invite.js";
import { addInvites } from "./commands/invites.js";
import { addJudge } from "./commands/judge.js";
import { addRejudge } from "./commands/rejudge.js";
import { addServe } from "./commands/serve.js";
import { addShow } from "./commands/show.js";
import { addSolve } from "./commands/solve.js";
import { addStarter } from "./commands/starter.js";
import { addSuite } from "./commands/suite.js";

const GROUPS = {
  "Solve, and make test suites:": [addSolve, addSuite],
  "Grade solutions:": [addJudge, addStarter, addRejudge],
  "Hold interviews:": [addServe, addInvite, addInvites, addExtend, addRelink],
  "Read and keep the results:": [addHistory, addShow, addNote, addRename, addDelete, addBackup],
  "Set up and check:": [addDoctor, addImage, addCheck],
};

/** Each command imports what it needs when it runs, so that all of them start quickly. */
export function createProgram(): Command {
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
  LBS_TOKEN   the API token, for serve, check and --remote
  LBS_WEBHOOK_URL, LBS_WEBHOOK_SECRET
              where lbs serve posts each finished interview, and the key that signs it`,
    );
  for (const [heading, commands] of Object.entries(GROUPS)) {
    program.commandsGroup(heading);
    for (const add of commands) add(program);
  }
  program.helpCommand("help [command]", "describe a command and its options");
  return program;
}
