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

/** A glob is matched against the end of a path, in whole names, so `tests` and `*_test.go` hold at any depth. */
export function excluder(globs: readonly string[]): (path: string) => boolean {
  const patterns = globs.map((glob) => {
    if (partsOfPath(glob).length === 0) throw new InputError(`the glob "${glob}" names no file`);
    try {
      return new RegExp(`(?:^|/)${patternOf(partsOfPath(glob).join("/"))}$`, "su");
    } catch {
      throw new InputError(`"${glob}" is no glob: check what stands in its square brackets`);
    }
  });
  return (path) => patterns.some((pattern) => pattern.test(partsOfPath(path).join("/")));
}
