import { lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { MAX_SCRATCH_FILES } from "../rules/limits.js";
import { createPrivateFolder, removeFolder } from "./private-folder.js";
import type { Command, Launch, Sandbox, ScratchUse } from "./sandbox.js";

/** Sizes alone are looked at, and no link is followed. */
function folderUse(root: string): ScratchUse | undefined {
  const use = { bytes: 0, files: 0 };
  const pending = [root];
  try {
    for (let folder = pending.pop(); folder !== undefined; folder = pending.pop()) {
      for (const name of readdirSync(folder)) {
        if (++use.files > MAX_SCRATCH_FILES) return use;
        const stats = lstatSync(join(folder, name));
        if (stats.isDirectory()) pending.push(join(folder, name));
        else use.bytes += stats.size;
      }
    }
  } catch {
    return undefined;
  }
  return use;
}

/** Starts a command as it is, in a scratch folder of its own and with none of the user's environment. */
export function launchUnconfined({ argv, env }: Command, scratchVariables: readonly string[] = []): Launch {
  const scratch = createPrivateFolder();
  const folders = ["HOME", "TMPDIR", "TEMP", "TMP", ...scratchVariables].map((name) => [name, scratch]);
  return {
    argv,
    env: { ...Object.fromEntries(folders), ...env },
    cwd: scratch,
    wrappers: 0,
    scratchUse: () => folderUse(scratch),
    dispose: () => removeFolder(scratch),
  };
}

/** Where this machine finds programs and their libraries. Lambda's Node, for one, may not start without the latter. */
export function searchPaths(): Record<string, string> {
  const { PATH = "", LD_LIBRARY_PATH } = process.env;
  return { PATH, ...(LD_LIBRARY_PATH && { LD_LIBRARY_PATH }) };
}

/** No containment, only the limits: for trusted code, or where the machine itself is the sandbox. */
export const none: Sandbox = {
  name: "none",
  problem: async () => undefined,
  wrap: (command) => launchUnconfined({ ...command, env: { ...searchPaths(), ...command.env } }),
};
