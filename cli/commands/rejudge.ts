import { type Command, Option } from "commander";
import { addGradingFlags, remoteOption } from "../options.js";
import { rejudge } from "../rejudge.js";

export function addRejudge(program: Command): void {
  const command = program
    .command("rejudge")
    .description("grade a recorded submission again, as a new record")
    .argument("<id>", "from lbs history or lbs invites");
  addGradingFlags(command, "the record's")
    .option("--count", "the new result counts in its round; the judge's first stays beside it")
    .addOption(remoteOption().conflicts(["sandbox", "timeLimit", "memoryLimit", "outputLimit", "run", "runStored"]))
    .addOption(
      new Option("--language <name>", "the language, if the wrong one was chosen").conflicts(["run", "runStored"]),
    )
    .addOption(
      new Option("--run-stored", "allow the --build and --run commands stored in the record to run").conflicts([
        "run",
        "entry",
      ]),
    )
    .addHelpText(
      "after",
      `
The record's entry, limits and suite are used again, unless a flag changes them.
The sandbox is chosen afresh.
If the record was "Not graded", a new verdict on the same cases counts even without --count.`,
    )
    .action(rejudge);
}
