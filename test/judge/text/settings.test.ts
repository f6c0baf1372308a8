import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withFlags } from "../../../judge/text/settings.js";

test("the terminal adds a setting's flag to its words", () => {
  expect(withFlags("Give length as the task, or allow slow solutions.")).toBe(
    "Give length as the task (--task), or allow slow solutions (--allow-slow).",
  );
});

test("the code whose messages reach a page names no flag of lbs", () => {
  const sources = (folder) =>
    readdirSync(folder, { recursive: true })
      .filter((path) => /\.tsx?$/.test(path))
      .map((path) => [`${folder}/${path}`.replaceAll("\\", "/"), readFileSync(`${folder}/${path}`, "utf8")]);
  const flags = new Set(sources("cli").flatMap(([, text]) => text.match(/(?<=")--[a-z-]+(?= <|")/g) ?? []));
  // Only a terminal can grade by a command, so the messages about that may name its flags.
  const ofCommands = ["judge/folders/read-programs.ts --run", "judge/failures/wording.ts --expose"];
  const named = ["failures", "folders", "grading", "interviews", "readings", "rosters", "rounds", "suites/audit"]
    .flatMap((folder) => sources(`judge/${folder}`))
    .concat(sources("handlers/app"))
    .flatMap(([path, text]) =>
      (text.replace(/^\s*(\/\/|\/\*|\*).*/gm, "").match(/--[a-z-]+/g) ?? [])
        .filter((flag) => flags.has(flag))
        .map((flag) => `${path} ${flag}`),
    );
  expect(flags).toContain("--entry");
  expect(named.toSorted()).toEqual(ofCommands.toSorted());
});
