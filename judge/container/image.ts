// The image holds the judge's own code, so it is named after that code: no other version's image is ever used.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { packageFile } from "../installation/packages.js";

/** With `localhost` in it, no engine takes the name for one in a public registry. */
export const IMAGE_REPOSITORY = "localhost/lbs-judge";

/** What the Dockerfile copies, but for the lockfile, which an installed package lacks. */
const BUILD_FILES = ["Dockerfile", ".dockerignore", ".ci/install-toolchains", "package.json"];
const CODE_FOLDERS = ["dist/core", "dist/handlers", "dist/judge", "dist/node_modules", "dist/vendor"];

/** The folder of the checkout or of the installed package. */
export function buildContext(): string {
  return dirname(packageFile("lbs-judge/package.json"));
}

function codeIn(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .map((path) => `${folder}/${path.replaceAll("\\", "/")}`)
    .filter((path) => !path.endsWith(".d.ts") && statSync(join(root, path)).isFile());
}

export function imageName(root = buildContext()): string {
  const hash = createHash("sha256");
  for (const path of [...BUILD_FILES, ...CODE_FOLDERS.flatMap((folder) => codeIn(root, folder)).sort()]) {
    const content = readFileSync(join(root, path));
    hash.update(`${path}\0${content.length}\0`).update(content);
  }
  return `${IMAGE_REPOSITORY}:${hash.digest("hex").slice(0, 12)}`;
}
