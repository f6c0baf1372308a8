import type { LanguageId } from "../../../judge/languages/catalogue.js";
import { languageLabels } from "../../../judge/languages/catalogue.js";
import type { TaskId } from "../../../judge/tasks/catalogue.js";
import { judge } from "../api.js";
import { cell, keptCell } from "../cell.js";
import { starterFor } from "../handouts.js";

type OwnField = "candidate" | "entry";

/** The submission that is being written. A blank field is left to the judge. */
export interface GradeForm {
  readonly language: LanguageId;
  readonly source: string;
  readonly task?: TaskId;
  readonly file: string;
  readonly candidate: string;
  readonly seed: string;
  /** That of the record of which this is a copy, for as long as its seed stays. */
  readonly suiteVersion?: number;
  readonly entry: string;
  readonly allowSlow: boolean;
  /** True once a person, or a file's name, has told the language of this code. Until then the judge reads it from the code. */
  readonly isLanguagePicked?: boolean;
  /** The source as it was last graded. */
  readonly graded?: string;
  /** Fields that were typed for code which is still to come. Any other belongs to the code in the editor. */
  readonly typedAhead?: readonly (OwnField | "language")[];
  /** True while the code was pasted or typed, and is not graded yet. Pasting again then only corrects it. */
  readonly isUnsent?: boolean;
}

/** What last took the editor's place, and the form from before if it held any work. */
export interface Replacement {
  readonly message: string;
  readonly before?: GradeForm;
}

export const form = keptCell<GradeForm>("form", {
  language: "javascript",
  source: starterFor({ language: "javascript" }),
  file: "",
  candidate: "",
  seed: "",
  entry: "",
  allowSlow: false,
});

export const replacement = cell<Replacement | undefined>(undefined);

function holdsWork({ source, ...choice }: GradeForm): boolean {
  return source.trim() !== "" && source !== starterFor(choice);
}

export function edit(changes: Partial<GradeForm>): void {
  form.set({ ...form.get(), ...changes });
}

/** Code that was typed or pasted stays, since people often paste first and pick the language after. */
export function switchLanguage(language: LanguageId): void {
  const starter = !holdsWork(form.get()) && { source: starterFor({ ...form.get(), language }), file: "" };
  edit({ language, isLanguagePicked: true, typedAhead: typedAheadWith("language"), ...starter });
}

export function switchTask(task: TaskId): void {
  edit(holdsWork(form.get()) ? { task } : { task, source: starterFor({ ...form.get(), task }), file: "" });
}

function typedAheadWith(field: OwnField | "language"): GradeForm["typedAhead"] {
  const now = form.get();
  const others = (now.typedAhead ?? []).filter((other) => other !== field);
  const isAhead = !holdsWork(now) || now.source === now.graded;
  return isAhead ? [...others, field] : others;
}

export function typeField(field: OwnField, value: string): void {
  edit({ [field]: value, typedAhead: typedAheadWith(field) });
}

/** For when other code takes the editor: what belonged to the earlier code goes with it. */
function fieldsOfNewCode(candidate = ""): Partial<GradeForm> {
  const { typedAhead = [], ...before } = form.get();
  const kept = (field: OwnField): string => (typedAhead.includes(field) ? before[field] : "");
  return {
    file: "",
    candidate: kept("candidate") || candidate,
    entry: kept("entry"),
    isLanguagePicked: typedAhead.includes("language"),
  };
}

/** After an edit that left nothing of the earlier code. */
export function startAfresh(): void {
  edit({
    ...(!form.get().isUnsent && fieldsOfNewCode()),
    isUnsent: true,
    ...(holdsWork(form.get()) && { typedAhead: [] }),
  });
  replacement.set(undefined);
}

/** Asks the judge which language the code is in. Where it cannot tell, the one that is shown stays. */
export async function followLanguage(): Promise<void> {
  const { source, file, isLanguagePicked } = form.get();
  if (isLanguagePicked || file !== "") return;
  const { entrants } = await judge().readUploads([{ path: "solution", bytes: new TextEncoder().encode(source) }]);
  const language = entrants[0]?.language as LanguageId | undefined;
  const now = form.get();
  if (language === undefined || language === now.language || now.source !== source || now.isLanguagePicked) return;
  edit({ language });
  replacement.set({ message: `That reads as ${languageLabels[language]}, so the language was changed to it.` });
}

/** `nameOfFile` is the candidate, unless one was typed for this code. */
export function replaceSource(
  changes: Partial<GradeForm> & { source: string },
  message: string,
  nameOfFile?: string,
): void {
  const before = form.get();
  const lost = holdsWork(before) && before.source !== changes.source;
  edit({
    ...fieldsOfNewCode(nameOfFile),
    ...(holdsWork({ ...before, ...changes }) && { typedAhead: [] }),
    isUnsent: false,
    ...changes,
  });
  replacement.set({ message, before: lost ? before : undefined });
}
