// What recipes share for building a solution with its other files. Those lie in a folder of their own, apart from the harness.

import type { SourceFile } from "../source/other-files.js";

export const PROJECT = "project/";

/** For a recipe's `files`. */
export function projectFiles(files: readonly SourceFile[]): Record<string, string> {
  return Object.fromEntries(files.map(({ path, source }) => [PROJECT + path, source]));
}

/** The paths that `projectFiles` gave a recipe, as the submission has them. */
export function projectPaths(files: Readonly<Record<string, string>>): string[] {
  return Object.keys(files).flatMap((name) => (name.startsWith(PROJECT) ? name.slice(PROJECT.length) : []));
}

/** For a compile script. A checked path has no quote in it. */
export const projectWord = ({ path }: Pick<SourceFile, "path">): string => `'${PROJECT}${path}'`;

export const withExtension = (files: readonly SourceFile[], extension: RegExp): SourceFile[] =>
  files.filter(({ path }) => extension.test(path));

/** Whether `path` may be what an import of `wanted`, such as "../lib/stack.h", means. Either may lack folders at its start. */
export function fitsImport(path: string, wanted: string): boolean {
  const [a, b] = [`/${path}`, `/${wanted.replace(/^(\.\.?\/)+/, "")}`];
  return a.endsWith(b) || b.endsWith(a);
}

/** Whether one of the files is in the package or namespace of a dotted name. */
export function isInSentPackage(name: string, files: readonly SourceFile[]): boolean {
  const packages = files.flatMap(({ source }) => [...source.matchAll(/^\s*(?:package|namespace)\s+([\w.]+)/gm)]);
  return packages.some(([, one]) => `${name}.`.startsWith(`${one}.`));
}
