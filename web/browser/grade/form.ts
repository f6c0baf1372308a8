import type { LanguageId } from "../../../judge/languages/catalogue.js";
import { languageLabels } from "../../../judge/languages/catalogue.js";
import { cell, keptCell } from "../cell.js";
import { starters } from "../handouts.js";
import { guessLanguage } from "./guess-language.js";

/** The submission that is being written. A blank field is left to the judge. */
export interface GradeForm {
  readonly language: LanguageId;
  readonly source: string;
  readonly file: string;
  readonly candidate: string;
  readonly seed: string;
  readonly entry: string;
  readonly allowSlow: boolean;
}

/** What last took the editor's place, and the form from before if it held any work. */
export interface Replacement {
  readonly message: string;
  readonly before?: GradeForm;
}

export const form = keptCell<GradeForm>("form", {
  language: "javascript",
  source: starters.javascript,
  file: "",
  candidate: "",
  seed: "",
  entry: "",
  allowSlow: false,
});

export const replacement = cell<Replacement | undefined>(undefined);

function holdsWork({ source, language }: GradeForm): boolean {
  return source.trim() !== "" && source !== starters[language];
}

export function edit(changes: Partial<GradeForm>): void {
  form.set({ ...form.get(), ...changes });
}

/** Code that was typed or pasted stays, since people often paste first and pick the language after. */
export function switchLanguage(language: LanguageId): void {
  edit(holdsWork(form.get()) ? { language } : { language, source: starters[language], file: "" });
}

/** The candidate once `file` takes the editor: a name that was typed stays, and one that came with a file goes with it. */
function candidateWith(file: string): string {
  const stem = (name: string): string => name.replace(/(?<=.)\.[^.]*(\.txt|\.md)?$/i, "");
  const before = form.get();
  return before.candidate === "" || before.candidate === stem(before.file) ? stem(file) : before.candidate;
}

/** After a paste that left nothing of the earlier code: it is no longer that file, and may be in another language. */
export function adoptPasted(): void {
  const { source, language: chosen } = form.get();
  const language = guessLanguage(source, chosen) ?? chosen;
  edit({ language, file: "", candidate: candidateWith("") });
  const message = `That reads as ${languageLabels[language]}, so the language was changed to it.`;
  replacement.set(language === chosen ? undefined : { message });
}

export function replaceSource(changes: Partial<GradeForm> & { source: string }, message: string): void {
  const before = form.get();
  const lost = holdsWork(before) && before.source !== changes.source;
  edit({ file: "", entry: "", candidate: candidateWith(changes.file ?? ""), ...changes });
  replacement.set({ message, before: lost ? before : undefined });
}
