// The fields of the JSON that a built checkout's commands print.
import { execFile } from "node:child_process";
import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { fieldFacts } from "./surface.js";

/** The commands to run on each of a release's SQLite files. */
function commandsFor(release) {
  const read = (name) => JSON.parse(readFileSync(join(release, name), "utf8"));
  const onRecords = [["solve", "(()"], ["history"], ["show", read("records.json").at(-1).id]];
  if (!existsSync(join(release, "invites.json"))) return { "records.db": onRecords };
  const { id } = read("invites.json").invites.submitted.view;
  const invite = ["invite", "candidate-z", "--public-url", "https://judge.example/"];
  return { "records.db": onRecords, "invites.db": [["invites"], ["invites", id], ["show", id], invite] };
}

/** `scratch` is an empty folder, and `release` the folder of a pinned release. */
export async function printedFacts(root, scratch, release) {
  const facts = [];
  for (const [database, commands] of Object.entries(commandsFor(release))) {
    const env = { ...process.env, LBS_DB: join(scratch, database) };
    copyFileSync(join(release, database), env.LBS_DB);
    for (const args of commands) {
      const command = [resolve(root, "dist/cli/main.js"), ...args, "--json"];
      const { stdout } = await promisify(execFile)(process.execPath, command, { env });
      for (const line of stdout.trim().split("\n"))
        facts.push(...fieldFacts(`lbs ${args[0]} --json: $`, JSON.parse(line)));
    }
  }
  return facts;
}
