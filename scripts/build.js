// Compiles the source into dist/, and copies each `assets` folder to the same place there.
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { buildPage } from "./build-page.js";
import { bundleCommand } from "./bundle-command.js";
import { vendor } from "./vendor.js";

const typescript = dirname(createRequire(import.meta.url).resolve("typescript/package.json"));

// The page is an asset too, so it comes first.
await buildPage();
for (const path of readdirSync("judge", { recursive: true })) {
  if (basename(path) === "assets") cpSync(join("judge", path), join("dist/judge", path), { recursive: true });
}
try {
  execFileSync(process.execPath, [join(typescript, "bin/tsc")], { stdio: "inherit" });
} catch {
  process.exit(1);
}
await vendor();
await bundleCommand();
chmodSync("dist/cli/main.js", 0o755);
