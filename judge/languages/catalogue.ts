// The one list of languages. It runs in a browser too.

import { c } from "./c/facts.js";
import { cpp } from "./cpp/facts.js";
import { csharp } from "./csharp/facts.js";
import type { Facts } from "./facts.js";
import { go } from "./go/facts.js";
import { haskell } from "./haskell/facts.js";
import { java } from "./java/facts.js";
import { javascript } from "./javascript/facts.js";
import { kotlin } from "./kotlin/facts.js";
import type { Language } from "./language.js";
import { python } from "./python/facts.js";
import { ruby } from "./ruby/facts.js";
import { rust } from "./rust/facts.js";
import { typescript } from "./typescript/facts.js";

/** Where a text parses as two languages, it is taken for the earlier. */
const CATALOGUE = [javascript, typescript, python, cpp, c, java, rust, go, ruby, kotlin, csharp, haskell] as const;

export type LanguageId = (typeof CATALOGUE)[number]["id"];

export type LoadedLanguage = Facts<LanguageId> & Language;

type Ids<List> = { readonly [Place in keyof List]: List[Place] extends Facts<infer Id> ? Id : never };

export const languageIds = CATALOGUE.map(({ id }) => id) as unknown as Ids<typeof CATALOGUE>;

/** One value for each language. */
export function byLanguage<T>(value: (facts: Facts<LanguageId>) => T): Readonly<Record<LanguageId, T>> {
  return Object.fromEntries(CATALOGUE.map((facts) => [facts.id, value(facts)])) as Record<LanguageId, T>;
}

export const languages = byLanguage((facts) => facts);

export const languageLabels = byLanguage(({ label }) => label);

export async function loadLanguage(id: LanguageId): Promise<LoadedLanguage> {
  return { ...languages[id], ...(await languages[id].load()).language };
}

/** By its id, an alias or a file extension, in any case. */
export function languageNamed(name: string): LanguageId | undefined {
  const wanted = name.toLowerCase();
  return CATALOGUE.find(({ id, aliases, extensions }) => [id, ...aliases, ...extensions].includes(wanted))?.id;
}

/** By the extension, also under one that mail or an editor added: `solution.py.txt`. */
export function languageOfFile(name: string): LanguageId | undefined {
  const plain = name.toLowerCase().replace(/(\.(txt|md)){1,2}$/, "");
  return CATALOGUE.find(({ extensions }) => extensions.some((extension) => plain.endsWith(`.${extension}`)))?.id;
}
