import { createRequire } from "node:module";

/** The path of a file in one of the judge's dependencies. */
export function packageFile(specifier: string): string {
  return createRequire(import.meta.url).resolve(specifier);
}

/** Loads a large dependency only when it is needed, and from its own folder even in a bundle. */
export function loadPackage<T>(specifier: string): T {
  return createRequire(import.meta.url)(specifier);
}
