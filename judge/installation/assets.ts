import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The path of a file in an `assets` folder, given from `judge/`. The build copies those folders whole. */
export function assetPath(relative: string): string {
  return fileURLToPath(new URL(`../${relative}`, import.meta.url));
}

export function readAsset(relative: string): string {
  return readFileSync(assetPath(relative), "utf8");
}
