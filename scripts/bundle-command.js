// Joins the `lbs` command's 200 small modules into a few, since finding and loading them took a third of a grading.
// The library's entry points and the compiled files beside them stay as they are.
import { rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";

/** As deep as judge/installation/, whose code finds assets and packages from its own place. */
const BUNDLE = "judge/command";

const keepVendorApart = {
  name: "vendor",
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/vendor\// }, ({ path }) => ({
      path: `../../vendor/${basename(path)}`,
      external: true,
    })),
};

export async function bundleCommand() {
  rmSync(`dist/${BUNDLE}`, { recursive: true, force: true });
  await build({
    entryPoints: ["dist/cli/main.js"],
    outdir: `dist/${BUNDLE}`,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    packages: "external",
    plugins: [keepVendorApart],
  });
  writeFileSync("dist/cli/main.js", `#!/usr/bin/env node\nimport "../${BUNDLE}/main.js";\n`);
}
