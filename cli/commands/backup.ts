import { existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import type { Command } from "commander";
import { InputError } from "../../judge/errors/input-error.js";
import { defaultDatabasePath, SqliteStore } from "../../judge/records/sqlite.js";
import { backUp } from "../../judge/records/sqlite-damage.js";
import { markAsBackup } from "../../judge/team/backups.js";
import { fileProblem } from "../../judge/text/file-problem.js";
import { printableLine } from "../../judge/text/printable.js";
import { EXIT, print, printError } from "../output.js";

async function copyRecords(path: string): Promise<void> {
  const source = defaultDatabasePath();
  if (!existsSync(source))
    throw new InputError(`there are no records in ${source}. Set LBS_DB to the file that has them.`);
  if (existsSync(path)) throw new InputError(`${path} exists already. A backup replaces nothing: give a new name.`);
  // Under its real name only once it is whole and checked.
  const partial = `${path}.${process.pid}.partial`;
  let damage: string | undefined;
  try {
    writeFileSync(partial, "", { mode: 0o600, flag: "wx" });
    damage = backUp(source, partial);
    const copy = new SqliteStore(partial);
    await markAsBackup(copy).finally(() => copy.close());
    renameSync(partial, path);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`cannot write ${path}: ${fileProblem(error)}`);
  } finally {
    if (existsSync(partial)) rmSync(partial);
  }
  print(printableLine(`Copied the records and invites in ${source} to ${path}, and checked the copy.`));
  if (damage === undefined) return;
  printError(`${source} is damaged: ${damage}. The copy is sound: stop lbs serve, and set LBS_DB to ${path}.`);
  process.exitCode = EXIT.rejected;
}

export function addBackup(program: Command): void {
  program
    .command("backup")
    .description("copy all records and invites to a new file, even while lbs serve runs")
    .argument("<file>", "the copy, which must not exist yet")
    .addHelpText("after", "\nTo restore it, stop lbs serve, and start it again with LBS_DB set to the copy.")
    .action(copyRecords);
}
