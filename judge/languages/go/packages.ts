// A solution's other files: the packages that it imports, and the rest of its own.

import { posix } from "node:path";
import type { SourceFile } from "../../source/other-files.js";
import { withExtension } from "../project.js";

export interface Project {
  /** By import path, each after those that it imports. */
  readonly packages: ReadonlyMap<string, readonly SourceFile[]>;
  /** The other files of the solution's own package, made part of package main. */
  readonly own: readonly SourceFile[];
}

/** No go.mod is read: an import names the folder in which its path ends. */
export function projectOf(source: string, all: readonly SourceFile[], library: ReadonlySet<string>): Project {
  const files = withExtension(all, /\.go$/);
  const packages = new Map<string, SourceFile[]>();
  const seen = new Set(library);
  function addImports(text: string): void {
    const imports = (text.match(/^import\s*(\([^)]*\)|.*)/gm) ?? []).join().matchAll(/"([\w./-]+)"/g);
    for (const [, path = ""] of imports) {
      const members = files.filter((file) => `/${path}`.endsWith(`/${posix.dirname(file.path)}`));
      if (seen.has(path) || members.length === 0) continue;
      seen.add(path);
      for (const member of members) addImports(member.source);
      packages.set(path, members);
    }
  }
  for (const text of [source, ...files.map((file) => file.source)]) addImports(text);
  const imported = new Set([...packages.values()].flat());
  const own = files
    .filter((file) => !imported.has(file))
    .map(({ path, source: text }, i) => ({
      path,
      source: text.replace(/^package\s+\w+/m, "package main").replace(/^func main\(/m, `func lbsOtherMain${i}(`),
    }));
  return { packages, own };
}
