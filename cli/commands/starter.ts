import type { Command } from "commander";
import { languageIds } from "../../judge/languages/catalogue.js";
import { starter } from "../../judge/languages/starter.js";
import type { TaskId } from "../../judge/tasks/catalogue.js";
import { languageIdOf, taskOption } from "../options.js";

export function addStarter(program: Command): void {
  program
    .command("starter")
    .description("print the statement and an empty solution, to hand to a candidate")
    .argument("<language>", languageIds.join(", "))
    .addOption(taskOption())
    .addHelpText("after", "\nExample:\n  lbs starter python > solution.py")
    .action((name: string, { task }: { task?: TaskId }) => {
      process.stdout.write(starter(languageIdOf(name), task));
    });
}
