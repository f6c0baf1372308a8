// The globs of --exclude.
import { InputError } from "../errors/input-error.js";
import { partsOfPath } from "./item.js";

const WILDCARDS: Readonly<Record<string, string>> = { "**/": "(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]" };
const TOKEN = /\*\*\/?|\{[^{}]*\}|\[[^\]]+\]|./gsu;

function patternOf(glob: string): string {
  return glob.replace(TOKEN, (token) => {
    if (/^\{.*\}$/s.test(token)) return `(?:${token.slice(1, -1).split(",").map(patternOf).join("|")})`;
    if (/^\[.+\]$/s.test(token)) return token.replace(/^\[!/, "[^/");
    return WILDCARDS[token] ?? token.replace(/[\^$.+()[\]{}|]/, "\\$&");
  });
}

function compiled(glob: string): RegExp {
  if (partsOfPath(glob).length === 0) throw new InputError(`the glob "${glob}" names no file`);
  try {
    return new RegExp(`(?:^|/)${patternOf(partsOfPath(glob).join("/"))}$`, "su");
  } catch {
    throw new InputError(`"${glob}" is no glob: check what stands in its square brackets`);
  }
}

export interface Excluder {
  isExcluded(path: string): boolean;
  /** The globs that have matched no path so far. */
  readonly unmatched: ReadonlySet<string>;
}

/** A glob is matched against the end of a path, in whole names, so `tests` and `*_test.go` hold at any depth. */
export function excluder(globs: readonly string[]): Excluder {
  const patterns = globs.map((glob) => ({ glob, pattern: compiled(glob) }));
  const unmatched = new Set(globs);
  function isExcluded(path: string): boolean {
    const matching = patterns.filter(({ pattern }) => pattern.test(partsOfPath(path).join("/")));
    for (const { glob } of matching) unmatched.delete(glob);
    return matching.length > 0;
  }
  return { isExcluded, unmatched };
}
