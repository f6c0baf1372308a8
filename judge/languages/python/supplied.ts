// What a file needs beyond the standard library. A sandbox cannot read it, so its source goes with the job.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Fault } from "../../failures/fault.js";
import { faultOf } from "../../failures/fault.js";
import { readAsset } from "../../installation/assets.js";
import { askProgram } from "../../sandbox/find-program.js";
import type { BuildRequest } from "../language.js";
import { python2 } from "./python2.js";

const SORTED = "sortedcontainers";
const SORTED_NAMES = /\bSorted(List|Dict|Set|KeyList)\b|sortedcontainers/;
const DEBIAN_FOLDER = `/usr/lib/python3/dist-packages/${SORTED}`;
const FIND = `import ${SORTED}; print(${SORTED}.__path__[0])`;

export interface Supplies {
  /** Sources, by the name of their module. */
  readonly modules: Readonly<Record<string, string>>;
  /** The modules whose names the file need not import. */
  readonly starred: readonly string[];
  readonly python2: boolean;
}

async function sortedContainers(): Promise<Record<string, string> | undefined> {
  const folder = existsSync(DEBIAN_FOLDER) ? DEBIAN_FOLDER : await askProgram("python3", ["-E", "-c", FIND]);
  if (folder === undefined) return undefined;
  const read = (name: string): string => readFileSync(join(folder, `${name}.py`), "utf8");
  const parts = ["sortedlist", "sortedset", "sorteddict"].map((name) => [`${SORTED}.${name}`, read(name)]);
  return { [SORTED]: read("__init__"), ...Object.fromEntries(parts) };
}

export async function suppliesFor({ source, repairs }: BuildRequest): Promise<Supplies> {
  const sorted = SORTED_NAMES.test(source) ? await sortedContainers() : undefined;
  const isOld = repairs.includes(python2.name);
  return {
    modules: { ...sorted, ...(isOld && { lbs_python2: readAsset("languages/python/assets/python2.py") }) },
    starred: [...(sorted ? [SORTED] : []), ...(isOld ? ["lbs_python2"] : [])],
    python2: isOld,
  };
}

/** LeetCode supplies it, so that it is missing here is not the candidate's fault. */
export function excuseSortedContainers(fault: Fault): Fault {
  if (!/^(NameError|ModuleNotFoundError)/.test(fault.detail) || !SORTED_NAMES.test(fault.detail)) return fault;
  const subject = `${SORTED}, which LeetCode supplies and this machine lacks (apt-get install python3-${SORTED})`;
  return faultOf("needs_other_toolchain", { ...fault, subject });
}
