import { existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import type { Command } from "commander";
import { InputError } from "../../judge/errors/input-error.js";
import { fileProblem } from "../../judge/text/file-problem.js";
import { printableLine } from "../../judge/text/printable.js";
import { print } from "../output.js";

async function backUp(path: string): Promise<void> {
  const { defaultDatabasePath, SqliteStore } = await import("../../judge/records/sqlite.js");
  const source = defaultDatabasePath();
  if (!existsSync(source))
    throw new InputError(`there are no records in ${source}. Set LBS_DB to the file that has them.`);
  if (existsSync(path)) throw new InputError(`${path} exists already. A backup replaces nothing: give a new name.`);
  const store = new SqliteStore();
  // Under its real name only once it is whole.
  const partial = `${path}.${process.pid}.partial`;
  try {
    writeFileSync(partial, "", { mode: 0o600, flag: "wx" });
    store.backUp(partial);
    renameSync(partial, path);
  } catch (error) {
    throw new InputError(`cannot write ${path}: ${fileProblem(error)}`);
  } finally {
    if (existsSync(partial)) rmSync(partial);
    await store.close();
  }
  print(printableLine(`Copied the records and invites in ${source} to ${path}.`));
}

export function addBackup(program: Command): void {
  program
    .command("backup")
    .description("copy all records and invites to a new file, even while lbs serve runs")
    .argument("<file>", "the copy, which must not exist yet")
    .addHelpText("after", "\nTo restore it, stop lbs serve, and start it again with LBS_DB set to the copy.")
    .action(backUp);
}
