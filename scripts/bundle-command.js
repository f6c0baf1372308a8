// Joins the `lbs` command's modules into one file, since finding and loading them took a third of a grading. It is
// CommonJS, so that a package is still loaded only when the module that needs it first runs.
// The library's entry points and the compiled files beside them stay as they are.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { build } from "esbuild";

/** As deep as judge/installation/, whose code finds assets and packages from its own place. */
const BUNDLE = "judge/command";

/** Large, and needed by few commands: where one of these is imported on demand, it stays out of the bundle. */
const KEPT_APART = /^[^.]|\/reports\/html\.js$/;

const keepApart = {
  name: "apart",
  setup: (bundler) =>
    bundler.onResolve({ filter: KEPT_APART }, ({ path, kind, resolveDir }) => {
      const fromBundle = relative(`dist/${BUNDLE}`, join(resolveDir, path)).replaceAll("\\", "/");
      return kind === "dynamic-import" ? { path: path.startsWith(".") ? fromBundle : path, external: true } : undefined;
    }),
};

export async function bundleCommand() {
  rmSync(`dist/${BUNDLE}`, { recursive: true, force: true });
  await build({
    entryPoints: ["dist/cli/main.js"],
    outfile: `dist/${BUNDLE}/main.cjs`,
    bundle: true,
    format: "cjs",
    platform: "node",
    external: Object.keys(JSON.parse(readFileSync("package.json", "utf8")).dependencies),
    // Comments and indentation are a third of the text that each start must scan.
    minifyWhitespace: true,
    lineLimit: 120,
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: '"use strict"; const bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
    plugins: [keepApart],
  });
  // An `import` would scan the whole bundle for its exports first.
  const start = `import { createRequire } from "node:module";\ncreateRequire(import.meta.url)("../${BUNDLE}/main.cjs");`;
  writeFileSync("dist/cli/main.js", `#!/usr/bin/env node\n${start}\n`);
}
