import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";

/** Where scripts/vendor.js puts the few files that are needed of a large package. The source has no such folder. */
const vendored = (specifier: string): string =>
  fileURLToPath(new URL(`../../vendor/files/${specifier}`, import.meta.url));

/** The path of a file in one of the judge's dependencies. */
export function packageFile(specifier: string): string {
  return existsSync(vendored(specifier)) ? vendored(specifier) : createRequire(import.meta.url).resolve(specifier);
}

/** As `packageFile`, for a file that may be shipped compressed. */
export function readPackageFile(specifier: string): Buffer {
  const compressed = vendored(`${specifier}.gz`);
  return existsSync(compressed) ? gunzipSync(readFileSync(compressed)) : readFileSync(packageFile(specifier));
}

/** Loads a large dependency only when it is needed, and from its own folder even in a bundle. */
export function loadPackage<T>(specifier: string): T {
  return createRequire(import.meta.url)(packageFile(specifier));
}
