import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { expect, test } from "vitest";

/** The packages that Node loads before it runs the first line of `entry`. */
async function packagesLoadedBy(entry) {
  const options = { bundle: true, write: false, metafile: true, packages: "external", format: "esm", platform: "node" };
  const { inputs } = (await build({ ...options, entryPoints: [entry] })).metafile;
  const loaded = new Set([entry]);
  for (const path of loaded) {
    for (const each of inputs[path]?.imports ?? []) if (each.kind === "import-statement") loaded.add(each.path);
  }
  return [...loaded].filter((path) => !(path in inputs));
}

test("the report's schema costs nothing at a command's start, nor in the page", async () => {
  expect(await packagesLoadedBy("dist/judge/schema/report-schema.js")).toContain("zod");
  expect(await packagesLoadedBy("dist/cli/program.js")).not.toContain("zod");
  expect(await packagesLoadedBy("dist/cli/commands/judge.js")).not.toContain("zod");
  expect(readFileSync("judge/reports/assets/page.html", "utf8").includes("ZodError")).toBe(false);
});
