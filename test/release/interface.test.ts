// A fact that is listed as lost breaks a program written against the release. Put it back: never edit the lists.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { openApp } from "../handlers/app.js";
import { scratch } from "../scratch.js";
import { SLOW } from "../tiers.js";
import { printedFacts } from "./printed.js";
import { releases } from "./released.js";
import { surfaceOf } from "./surface.js";

/** Its default has always been the latest version, and a program that needs the same cases names one. */
const LATEST_SUITE = /^lbs suite --suite-version is \d+ by default$/;

/** A request or a command may come to demand less than it did, but never more. */
function isKept(fact, facts) {
  if (LATEST_SUITE.test(fact)) return facts.some((each) => LATEST_SUITE.test(each));
  const [subject, demanded] = fact.split(" demands ");
  if (demanded === undefined) return facts.includes(fact);
  const allowed = ["nothing", ...demanded.split(", ")];
  const today = facts.find((each) => each.startsWith(`${subject} demands `))?.split(" demands ")[1];
  return today?.split(", ").every((demand) => allowed.includes(demand)) ?? false;
}

describe.each(releases)("release $version", (release) => {
  const lost = (list, facts) => release.facts(list).filter((fact) => !isKept(fact, facts));

  test.each(["exports", "flags", "routes", "report-fields", "csv-columns"])("keeps the release's %s", async (list) => {
    const surface = await surfaceOf(".", (await openApp()).app);
    expect(lost(list, surface[list])).toEqual([]);
  });

  test("keeps the fields of the JSON that the release's commands print", async () => {
    const facts = await printedFacts(".", scratch(), release.folder);
    expect(lost("printed-json", facts)).toEqual([]);
  });

  test("compiles a program that was written against the release", SLOW, () => {
    const options = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2023 --types node";
    const args = ["node_modules/typescript/bin/tsc", ...options.split(" "), join(release.folder, "program.ts")];
    expect(spawnSync(process.execPath, args, { encoding: "utf8" })).toMatchObject({ stdout: "", status: 0 });
  });
});
