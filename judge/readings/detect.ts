// Which language a text is in, where its file's name does not say.

import {
  type LanguageId,
  type LoadedLanguage,
  languageIds,
  languageNamed,
  languages,
  loadLanguage,
} from "../languages/catalogue.js";
import { PARSING_MS } from "../rules/limits.js";
import { hasFence, markdownBlocks } from "../source/markdown.js";
import { notebookCells } from "../source/notebook.js";
import { withParseTime } from "../source/syntax.js";
import { firstReading, nextReading, type Reading } from "./reading.js";
import { tidy } from "./texts.js";

/** As many as there are repairs of the text itself. */
const TEXT_REPAIRS = 3;
/** For trying a text in every language. Only errors make parsing slow, and a text with errors is plainly in none. */
const PLAIN_PARSE_MS = 2000;

/** The first reading of the text, and then those that follow if it does not compile. */
async function* repairedReadings(language: LoadedLanguage, source: string): AsyncGenerator<Reading> {
  let reading: Reading | undefined = await firstReading(language, { source });
  for (let repairs = 0; reading !== undefined && repairs <= TEXT_REPAIRS; repairs++) {
    yield reading;
    reading = await nextReading(reading, { kind: "compile", detail: "" });
  }
}

const readsWell = (reading: Reading): boolean => !reading.hasSyntaxError && reading.hasSomethingToCall;

const likelyLanguages = (text: string): LanguageId[] => languageIds.filter((id) => !languages[id].isUnlike?.(text));

export async function definesSomething(language: LoadedLanguage, text: string): Promise<boolean> {
  for await (const reading of repairedReadings(language, text)) if (reading.hasSomethingToCall) return true;
  return false;
}

/** The first language in which the text, as it stands, has no syntax error and has a solution to run. */
export async function plainLanguageOf(source: string): Promise<LoadedLanguage | undefined> {
  const allowance = { leftMs: PLAIN_PARSE_MS };
  for (const id of likelyLanguages(source)) {
    const reading = await firstReading(withParseTime(await loadLanguage(id), allowance), { source }).catch(
      () => undefined,
    );
    if (reading && readsWell(reading) && reading.line !== undefined) return reading.language;
  }
  return undefined;
}

/** Every language but `tried` in which the text parses and defines something to call, the likelier ones first. */
export async function* plausibleLanguages(submitted: string, tried: LanguageId): AsyncGenerator<LanguageId> {
  const text = tidy(submitted);
  const allowance = { leftMs: PARSING_MS };
  async function isPlausible(id: LanguageId): Promise<boolean> {
    for await (const reading of repairedReadings(withParseTime(await loadLanguage(id), allowance), text))
      if (readsWell(reading)) return true;
    return false;
  }
  for (const id of new Set([...likelyLanguages(text), ...languageIds]))
    if (id !== tried && (await isPlausible(id).catch(() => false))) yield id;
}

/** By a `#!` line, a kernel or a fence's tag, else the first in which the text parses and defines something to call. */
export async function languageOfText(submitted: string): Promise<LoadedLanguage | undefined> {
  const text = tidy(submitted);
  const interpreter = /^#!(?:\S*\/)?(?:env +)?([a-z]+)/.exec(text.replace(/^#! +/, "#!"))?.[1] ?? "";
  const blocks = notebookCells(text) ?? (hasFence(text) ? await markdownBlocks(text) : []);
  const tags = [interpreter, ...blocks.map(({ tag }) => tag)];
  const declared = await Promise.all(
    [...new Set(tags.map(languageNamed))].flatMap((id) => (id ? [loadLanguage(id)] : [])),
  );
  for (const language of declared) if (await definesSomething(language, text)) return language;

  const readings = new Map<LanguageId, AsyncGenerator<Reading>>();
  // The fewer repairs a language needs, the likelier it is.
  for (let repairs = 0; repairs <= TEXT_REPAIRS; repairs++) {
    for (const id of likelyLanguages(text)) {
      if (!readings.has(id)) readings.set(id, repairedReadings(await loadLanguage(id), text));
      const reading: Reading | undefined = (await readings.get(id)?.next())?.value;
      if (reading && readsWell(reading)) return reading.language;
    }
  }
  return declared[0];
}
