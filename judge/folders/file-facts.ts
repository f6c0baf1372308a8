// What one source file defines and uses: enough to tell a solution from its helpers, and which of those it needs.

import { basename, dirname, parse } from "node:path";
import { type LanguageId, loadLanguage } from "../languages/catalogue.js";
import { claimsOf } from "../readings/claims.js";
import { tidy } from "../readings/texts.js";
import { withoutComments, withSyntax } from "../source/syntax.js";
import { isUsualName } from "../source/usual-name.js";

export const USUAL_NAME = 3;

export interface Facts {
  /** USUAL_NAME if it has a function of the usual name, 2 if it reads its input, 1 if some function fits, and else 0. */
  readonly claim: number;
  /** The names by which another file would use it. */
  readonly offers: readonly string[];
  /** Those of them that would not be used by chance: its own name, and that of its solution. */
  readonly plainOffers: readonly string[];
  /** The names that may stand for another file. */
  readonly uses: ReadonlySet<string>;
}

/** A line that names another file. In the other languages a file uses what its package declares, with no such line. */
const IMPORTS: Partial<Record<LanguageId, RegExp>> = {
  python: /^[ \t]*(from .* import +(\([^)]*\)|.*)|import .*)/gm,
  javascript: /(?<=\b(require\s*\(|import\s*\(?|from)\s*)["']\..*?["']/g,
  typescript: /(?<=\b(require\s*\(|import\s*\(?|from)\s*)["']\..*?["']/g,
  ruby: /^[ \t]*require(_relative)?\b.*/gm,
  rust: /\bmod \w+;|\b(crate|super)::(\w+|\{[^}]*)/g,
  haskell: /^import .*/gm,
};
const INCLUDE = /^[ \t]*#\s*include\s*".*"/gm;
const PROTOTYPE = /^\w[^\n(){};=]*\([^(){};]*\);/gm;
const TYPE_NAME = /(?<=\b(?:class|interface|enum|record|struct|object|typealias|type)[ \t]+)\w+/g;
/** Go's and Kotlin's, at the top of a file or in a group there. */
const VALUE_NAME = /(?<=^(?:const val|const|var|val) )\w+|(?<=^(?:const|var) \([^)]{0,2000}\n\t)\w+/gm;
/** The file that stands for its folder. */
const FOLDER_FILE = /^(__init__|index|mod)$/;

const wordsIn = (text: string): string[] => text.match(/[\p{L}\p{N}_]+/gu) ?? [];

export const isHeader = (path: string): boolean => /\.(h|hh|hpp|hxx)$/i.test(path);

/** `path` is the file's own name, with its folder if it has one. */
export async function factsOf(id: LanguageId, path: string, submitted: string): Promise<Facts> {
  const source = tidy(submitted);
  const language = await loadLanguage(id);
  return withSyntax(language.grammar, source, (root) => {
    const code = withoutComments(source, root);
    const outline = language.outline(root);
    const { claims } = claimsOf(language, root, outline, { apart: false });
    const isNamed = outline.callables.some(({ path: names }) => isUsualName(names.at(-1) ?? ""));
    const claim = isNamed ? USUAL_NAME : outline.readsInput ? 2 : Math.min(1, claims.length);
    const stem = parse(path).name;
    const imports = IMPORTS[id];
    if (imports) {
      const lines = (code.match(imports) ?? []).join(" ");
      const offers = [FOLDER_FILE.test(stem) ? basename(dirname(path)) : stem];
      return {
        claim,
        offers,
        plainOffers: offers,
        uses: new Set([...wordsIn(lines), ...(lines.match(/[\w-]+(\.[\w-]+)*?(?=(\.[cm]?[jt]s|\.rb)?["'])/g) ?? [])]),
      };
    }
    const isNative = id === "c" || id === "cpp";
    const functions = outline.callables.flatMap(({ path: names, node }) =>
      isNative || id === "go" || names.length === 1 || /\(\s*this /.test(node.text) ? names.slice(-1) : [],
    );
    const types = isNative ? [] : [...(code.match(TYPE_NAME) ?? []), ...(code.match(VALUE_NAME) ?? [])];
    const own = new Set([...types, ...functions].filter((name) => name !== "main"));
    const included = (code.match(INCLUDE) ?? []).map((line) => basename(line.split('"')[1] ?? ""));
    const names = outline.callables.flatMap((one) => one.path.slice(-1));
    const entries = claims.flatMap(({ callable }) => callable?.path.slice(-1) ?? []).filter((name) => own.has(name));
    // In C and C++, a function of another file must be declared first.
    const declaring = isNative && !isHeader(path) ? (code.match(PROTOTYPE) ?? []).join() : code;
    const words = wordsIn(declaring.replace(/"(\\.|[^"\\\n])*"/g, "")).filter(
      (word) => !own.has(word) && !names.includes(word),
    );
    const byFile = isNative ? [basename(path)] : own.has(stem) ? [stem] : [];
    const offers = [...byFile, ...(isHeader(path) ? [] : [...own, ...names.filter(isUsualName)])];
    const plainOffers = offers.filter((name) => byFile.includes(name) || entries.includes(name) || isUsualName(name));
    return {
      claim,
      offers: [...new Set(offers)],
      plainOffers: [...new Set(plainOffers)],
      uses: new Set([...words, ...included]),
    };
  });
}
