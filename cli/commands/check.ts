import type { Command } from "commander";
import { runChecks } from "../check/run-checks.js";
import { upTo } from "../options.js";

/** Enough for a runner on AWS to wake, or a compiler to fill its cache. */
const DEFAULT_WAIT_SECONDS = 300;

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("tell whether a deployment, or a running lbs serve, works")
    .argument("<url>", "its address. The token comes from LBS_TOKEN, or from a #token= in the address")
    .option("--function <name>", "also call the lbsl Lambda directly, with your AWS credentials")
    .option("--languages <names>", "grade only in these, with commas between (default: all on offer)")
    .option("--wait <seconds>", "how long to wait for each grading", upTo(3600), DEFAULT_WAIT_SECONDS)
    .option("--json", "print each check as JSON, one a line")
    .addHelpText(
      "after",
      `
It compares the solver with the specification, sees that the private routes need
the token, grades a right, a wrong and a looping file in each language, goes through
one interview, and deletes what it made. On AWS it says how many candidates the account
can carry. A stack with the solver alone needs no token. The exit code is 1 if any check fails.`,
    )
    .action(runChecks);
}
