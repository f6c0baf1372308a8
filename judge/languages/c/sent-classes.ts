// What a C++ file's own syntax cannot tell: which of the names that it uses are classes in the headers sent with it.
import type { SourceFile } from "../../source/other-files.js";

const DEFINITION = /\b(class|struct|namespace)\s+(\w+)[^;{}()]{0,200}\{/g;

/** The classes and namespaces that the files define, each with its keyword. */
export function scopesIn(files: readonly SourceFile[]): Map<string, string> {
  const definitions = files.flatMap(({ source }) => [...source.matchAll(DEFINITION)]);
  return new Map(definitions.map(([, keyword = "", name = ""]) => [name, keyword]));
}

/** Whether `Scope::name`, which the solution defines outside any class, must be called on an object. */
export function isSentMethod(path: readonly string[], files: readonly SourceFile[]): boolean {
  const [scope = "", name] = path.slice(-2);
  const isStatic = new RegExp(`\\bstatic\\b[^;{}()]{0,200}\\b${name}\\s*\\(`);
  const isOfClass = name !== undefined && /class|struct/.test(scopesIn(files).get(scope) ?? "");
  return isOfClass && !files.some(({ source }) => isStatic.test(source));
}
