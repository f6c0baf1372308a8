// Compiles the source into dist/, and copies each `assets` folder to the same place there.
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { buildPage } from "./build-page.js";

const typescript = dirname(createRequire(import.meta.url).resolve("typescript/package.json"));

// The page is an asset too, so it comes first.
await buildPage();
for (const path of readdirSync("judge", { recursive: true })) {
  if (basename(path) === "assets") cpSync(join("judge", path), join("dist/judge", path), { recursive: true });
}
// Only these of their packages are needed: see judge/source/syntax.ts.
for (const id of readdirSync("judge/languages").filter((name) => existsSync(`judge/languages/${name}/grammar.ts`))) {
  const [, wasm] = /wasm: "(.*)"/.exec(readFileSync(`judge/languages/${id}/grammar.ts`, "utf8"));
  if (wasm.startsWith("@vscode/")) continue;
  const from = join("node_modules", wasm);
  cpSync(from, join("dist/judge/source/assets/grammars", basename(wasm)));
  cpSync(join(dirname(from), "LICENSE"), join("dist/judge/source/assets/grammars", `LICENSE-${id}`));
}
try {
  execFileSync(process.execPath, [join(typescript, "bin/tsc")], { stdio: "inherit" });
} catch {
  process.exit(1);
}
chmodSync("dist/cli/main.js", 0o755);
