import { basename } from "node:path";
import { InputError, messageOf } from "../errors/input-error.js";
import { type LanguageId, languageIds, languageOfFile, loadLanguage } from "../languages/catalogue.js";
import { type GradedLanguage, OTHER } from "../languages/other.js";
import { definesSomething, languageOfText } from "../readings/detect.js";
import type { PassedOver } from "../reports/round.js";
import { readSource } from "../source/read-source.js";
import { type Entrants, entrantsOf, type ReadFile } from "./entrants.js";
import { type FindOptions, type Found, type FoundFile, findFiles } from "./find-files.js";
import { readPrograms } from "./read-programs.js";

/** In a folder, only these are looked into for code that their name does not announce. */
const MAY_HOLD_CODE = /^(?!licen[cs]e)([^.]*|.*\.(txt|md|markdown|ipynb))$/i;
/** A solution in one of these is a candidate's work, and must not be passed over as a stray file. */
const OTHER_LANGUAGE = /\.(scala|swift|php|dart|exs?|erl|rkt|pl|lua|ml|jl|zig)$/i;
/** So is an archive, and an answer that was typed into Canvas or Moodle. */
const UNREAD_WORK = [
  [/\.(rar|7z|tar\.\w+)$/i, "only .zip, .tar and .tar.gz are opened; unpack it"],
  [/(_\d+_|anon_\w+_|online)text\.html$/i, "it is a web page; save its code as a source file"],
  [/(_\d+|anon_\w+)_link\.html$/i, "it is a link that was handed in; download what it leads to"],
] as const;
const BY_COMMAND = "In a terminal, a command of your own grades a program in any other";
const NO_LANGUAGE = `neither its name nor its text tells its language. Give one of these as the language: ${languageIds.join(", ")}. ${BY_COMMAND}`;

interface ReadOptions {
  /** In a round, a README is the assignment or a write-up. In a repository of solutions it may hold them. */
  readonly readsReadme?: boolean;
}

async function readOne(
  found: FoundFile,
  forced: LanguageId | undefined,
  { readsReadme }: ReadOptions,
): Promise<ReadFile | PassedOver> {
  const { file, root } = found;
  const named = languageOfFile(file);
  const mayBeStray = root !== undefined && named === undefined;
  const stray: PassedOver = { file, kind: "skipped", reason: "it is no source file" };
  if ((forced ?? named) === undefined && OTHER_LANGUAGE.test(file)) {
    return {
      file,
      kind: "refused",
      reason: `it is in none of the judge's languages: ${languageIds.join(", ")}. ${BY_COMMAND}`,
    };
  }
  const [, unread] = UNREAD_WORK.find(([name]) => name.test(file)) ?? [];
  if (unread !== undefined) return { file, kind: "refused", reason: unread };
  const isPassedOver = !MAY_HOLD_CODE.test(basename(file)) || (/^readme/i.test(basename(file)) && !readsReadme);
  if (mayBeStray && isPassedOver) return stray;
  try {
    const source = await readSource(file, found.read);
    const id = forced ?? named;
    const language = await (id ? loadLanguage(id) : languageOfText(source));
    if (mayBeStray && !(language && (await definesSomething(language, source)))) return stray;
    if (language === undefined) throw new InputError(NO_LANGUAGE);
    return { ...found, language: language.id, ...(id === undefined && { languageGuessed: true }), source };
  } catch (error) {
    return { file, kind: mayBeStray ? "skipped" : "refused", reason: messageOf(error) };
  }
}

export type { Entrant, Entrants } from "./entrants.js";

/** Reads the submissions among files that were found. One bad file stops nothing. */
export async function readFound(
  { files, passedOver, warnings }: Found,
  language?: LanguageId,
  options: ReadOptions = {},
): Promise<Entrants> {
  const read: ReadFile[] = [];
  const unread = [...passedOver];
  for (const found of files) {
    const one = await readOne(found, language, options);
    if ("kind" in one) unread.push(one);
    else read.push(one);
  }
  return entrantsOf(read, { files, passedOver: unread, warnings });
}

/** Reads the submissions that `paths` name or hold. One bad file stops nothing. */
export async function readRound(
  paths: readonly string[],
  language?: GradedLanguage,
  options?: FindOptions,
): Promise<Entrants> {
  return language === OTHER ? readPrograms(paths, options) : readFound(await findFiles(paths, options), language);
}
