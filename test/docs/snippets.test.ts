// The manual's JavaScript must also compile as strict TypeScript, against the built package.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../scratch.js";
import { SLOW } from "../tiers.js";

const PAGES = ["README.md", ...readdirSync("docs", { recursive: true }).map((path) => join("docs", path))];

function snippetsOf(page) {
  const blocks = [...readFileSync(page, "utf8").matchAll(/^```(?:js|ts)\n([\s\S]*?)^```/gm)].map(([, code]) => code);
  // The architecture's are pieces of the source.
  const own = blocks.filter((code) => code.includes('"lbs-judge'));
  return own.map((code, n) => [`${page.replace(/\W/g, "-")}-${n + 1}.mts`, code]);
}

test("each snippet that uses the package compiles, and one with a mistake would not", SLOW, () => {
  const snippets = PAGES.filter((page) => page.endsWith(".md")).flatMap(snippetsOf);
  expect(snippets.length).toBeGreaterThan(4);
  const files = { ...Object.fromEntries(snippets), "mistake.mts": 'import { lbsl } from "lbs-judge";\nlbsl(4);\n' };
  const cwd = scratch(files);
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(resolve("."), join(cwd, "node_modules/lbs-judge"), "junction");
  const options = "--noEmit --strict --skipLibCheck --module nodenext --target es2023 --types node --typeRoots".split(
    " ",
  );
  const args = [
    resolve("node_modules/typescript/bin/tsc"),
    ...options,
    resolve("node_modules/@types"),
    ...Object.keys(files),
  ];
  const { stdout } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  expect(stdout.trim().split("\n")).toEqual([expect.stringMatching(/^mistake\.mts\(2,/)]);
});
