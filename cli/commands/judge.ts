import { type Command, Option } from "commander";
import { judgeEvery } from "../judge-every.js";
import { judgeRound } from "../judge-round.js";
import { addGradingFlags, remoteOption, shortText, taskOption } from "../options.js";

const EXAMPLES = `
One file gives its report. Several files, a folder or a zip give a ranked table.
All are graded on one seed, and kept as a round for lbs rounds.

A score, from 0 to 100, says how much of the problem a file solves. "Too slow"
means right answers, in time that grows much faster than the input. Files rank
by score, and accepted files then by the memory they need, never by their speed.

Examples:
  lbs judge solution.py
  lbs judge round/ --html round.html --csv round.csv
  lbs judge late.py --round "Week 3" --candidate "Ada Example"
  lbs judge two-ways.cpp --entry Solution::withStack --seed spring
  lbs judge solution.ml --build 'ocamlopt -o main {}' --run ./main`;

export function addJudge(program: Command): void {
  const command = program
    .command("judge")
    .description("grade submissions, as they were written")
    .argument("<path...>", "source files, or folders or zips of them")
    .option("--candidate <name>", "whose work it is (default: from the file's or its folder's name)", shortText)
    .addOption(
      new Option("--language <name>", "the language (default: from the file's name, or else its text)").conflicts(
        "run",
      ),
    )
    .option(
      "--round <name>",
      "make this round or join it, on its seed and terms (default: a new one, for several files)",
      shortText,
    )
    .option(
      "--exclude <glob>",
      "leave out the files and folders that match, at any depth; may be repeated",
      (glob: string, earlier: string[] = []) => [...earlier, glob],
    )
    .addOption(taskOption())
    .option("--suite <path>", "use the cases in this file, folder or zip: a suite from lbs suite, or your own");
  addGradingFlags(command, "a fresh one")
    .option("--html <file>", "write the reports as one page to share")
    .option("--csv <file>", "write the table for a spreadsheet")
    .option("--junit <file>", "write JUnit XML for CI")
    .addOption(remoteOption().conflicts(["sandbox", "suite", "timeLimit", "memoryLimit", "outputLimit", "run"]))
    .addOption(
      new Option(
        "--every",
        "for CI: each solution in each file and language must be accepted; nothing is recorded",
      ).conflicts(["entry", "run", "remote", "candidate", "round"]),
    )
    .addHelpText("after", EXAMPLES)
    .action((paths, flags) => (flags.every ? judgeEvery : judgeRound)(paths, flags));
}
