// Source code in any language, as far as finding its strings needs: comments are dropped, and the rest is cut into tokens.

export interface Token {
  /** A `character` is a quoted one in a language where that is no string. */
  readonly kind: "string" | "character" | "number" | "word" | "sign" | "newline";
  /** For a string or a character, what stands between its quotes. */
  readonly text: string;
  readonly line: number;
}

const SLASHES = String.raw`//.*|/\*[\s\S]*?(?:\*/|$(?![\s\S]))`;

interface Family {
  readonly extensions: string;
  readonly comment: string;
  /** Whether single quotes make a string. Elsewhere one may also be a lifetime, a prime or a symbol. */
  readonly hasSingleQuotes: boolean;
}

const FAMILIES: readonly Family[] = [
  {
    extensions: "c cc cpp cxx h hpp cs java kt kts go rs scala swift zig m d",
    comment: SLASHES,
    hasSingleQuotes: false,
  },
  { extensions: "js mjs cjs jsx ts mts cts tsx dart groovy", comment: SLASHES, hasSingleQuotes: true },
  { extensions: "php", comment: String.raw`${SLASHES}|#(?!\[).*`, hasSingleQuotes: true },
  { extensions: "py rb pl t sh bats r ex exs cr ps1", comment: "#.*", hasSingleQuotes: true },
  { extensions: "jl nim", comment: "#.*", hasSingleQuotes: false },
  { extensions: "hs elm", comment: String.raw`--.*|\{-[\s\S]*?(?:-\}|$(?![\s\S]))`, hasSingleQuotes: false },
  { extensions: "lua", comment: "--.*", hasSingleQuotes: true },
  { extensions: "ml fs", comment: String.raw`//.*|\(\*[\s\S]*?(?:\*\)|$(?![\s\S]))`, hasSingleQuotes: false },
  { extensions: "clj rkt scm lisp el", comment: ";.*", hasSingleQuotes: false },
  { extensions: "erl", comment: "%.*", hasSingleQuotes: false },
];
const UNKNOWN: Family = { extensions: "", comment: String.raw`^[ \t]*(?:#|//).*`, hasSingleQuotes: true };

const familyOf = (path: string): Family | undefined =>
  FAMILIES.find(({ extensions }) => extensions.split(" ").includes(/\.(\w+)$/.exec(path.toLowerCase())?.[1] ?? ""));

export const isSourceCode = (path: string): boolean => familyOf(path) !== undefined;

function patternOf({ comment, hasSingleQuotes }: Family): RegExp {
  const quoted = (mark: string): string => String.raw`${mark}[^${mark}\\\n]*(?:\\[\s\S][^${mark}\\\n]*)*${mark}`;
  const kinds = {
    comment,
    long: String.raw`"""[\s\S]*?"""|'''[\s\S]*?'''`,
    string: [quoted('"'), "`[^`]*`", ...(hasSingleQuotes ? [quoted("'")] : [])].join("|"),
    character: String.raw`'\\?.'`,
    number: String.raw`\d(?:[\w.]*\w)?`,
    word: String.raw`[A-Za-z_$@]\w*`,
    newline: String.raw`\n`,
    sign: String.raw`[=!]==?|[=-]>|<-|<>|\+\+|\*\*|:=|::|[<>]=|\S`,
  };
  return new RegExp(
    Object.entries(kinds)
      .map(([kind, pattern]) => `(?<${kind}>${pattern})`)
      .join("|"),
    "gm",
  );
}

export function tokensOf(source: string, path: string, firstLine = 1): Token[] {
  const tokens: Token[] = [];
  let line = firstLine;
  for (const { 0: text, groups = {} } of source
    .replace(/\r\n?/g, "\n")
    .matchAll(patternOf(familyOf(path) ?? UNKNOWN))) {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined);
    const inner = kind === "long" ? text.slice(3, -3) : text.slice(1, -1);
    if (kind === "long" && inner.includes(">>>")) {
      // A doctest's result stands on the line below its call. It is moved up, and no line is lost.
      const code = inner.replace(/^(\s*>>>.*)\n[ \t]*(\d+)[ \t]*$/gm, "$1, $2\n").replaceAll(">>>", "");
      for (const token of tokensOf(code, path, line)) tokens.push(token);
    } else if (kind === "long" || kind === "string") tokens.push({ kind: "string", text: inner, line });
    else if (kind === "character") tokens.push({ kind, text: inner, line });
    else if (kind !== "comment") tokens.push({ kind: kind as Token["kind"], text, line });
    if (text.includes("\n")) line += text.split("\n").length - 1;
  }
  return tokens;
}
