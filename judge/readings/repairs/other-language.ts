// A solution that is followed by the same solution in another language.
import { languageIds, languages, loadLanguage } from "../../languages/catalogue.js";
import type { LanguageSyntax } from "../../languages/outline.js";
import type { Repair } from "../../languages/repair.js";
import { withSyntax } from "../../source/syntax.js";

/** More places than a file of a few solutions has. Each is parsed in every language. */
const MAX_STARTS = 12;
/** How a definition or its imports begin, at the margin. */
const START = /^(?:public|class|def|func?|fn|impl|int|var|const|function|import|using|package|#include)\b/gm;

const plain = (text: string): string => text.replaceAll("_", "").toLowerCase();

/** Whether `text` is whole in that language, and defines a function of one of these names. */
function defines(language: LanguageSyntax, text: string, names: readonly string[]): Promise<boolean> {
  return withSyntax(language.grammar, text, (root) => {
    const { callables } = language.outline(root);
    return !root.hasError && callables.some(({ path }) => names.includes(plain(path.at(-1) ?? "")));
  });
}

async function languageOfCopy(
  own: LanguageSyntax,
  text: string,
  names: readonly string[],
): Promise<string | undefined> {
  if (!names.some((name) => plain(text).includes(name)) || (await defines(own, text, names))) return undefined;
  for (const id of languageIds.filter((one) => !languages[one].isUnlike?.(text))) {
    if (await defines(await loadLanguage(id), text, names)) return languages[id].label;
  }
  return undefined;
}

export const otherLanguage: Repair = {
  name: "other-language",
  after: ["compile", "not_gradable"],
  // The last copy goes first.
  repeats: true,
  async apply({ source, root, language }) {
    if (!root.hasError) return undefined;
    for (const { index } of [...source.matchAll(START)].filter(({ index }) => index > 0).slice(-MAX_STARTS)) {
      const [kept, rest] = [source.slice(0, index), source.slice(index)];
      const names = await withSyntax(language.grammar, kept, (before) =>
        language
          .outline(before)
          .callables.filter(({ conventions }) => conventions.length > 0)
          .map(({ path }) => plain(path.at(-1) ?? "")),
      );
      const label = await languageOfCopy(language, rest, names);
      if (label === undefined) continue;
      return {
        source: kept + rest.replace(/[^\n]/g, ""),
        note: `A copy of the solution in ${label} was left out, from line ${kept.split("\n").length}.`,
      };
    }
    return undefined;
  },
};
