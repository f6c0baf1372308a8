// Keeps the editor's code and the server's drafts in step. It knows nothing of the page.

import type { Code, Edit, InterviewView } from "../../../client/interview-views.js";
import type { EditorChange } from "../../../judge/interviews/edits.js";
import type { LanguageId } from "../../../judge/languages/catalogue.js";
import { type Cell, cell } from "../cell.js";
import { failureText, isRefusal } from "../failure.js";
import { fitted } from "./changes.js";

export interface Work {
  readonly language: LanguageId;
  /** A language has none until its starter is edited, so a look at a starter never displaces real work. */
  readonly codes: Partial<Record<LanguageId, string>>;
  /** The server's revision that this tab builds on. */
  readonly revision: number;
  /** In each language, what has been done since the last save was sent. */
  readonly changes?: Partial<Record<LanguageId, readonly EditorChange[]>>;
  /** The languages to save, in order. */
  readonly unsaved: readonly LanguageId[];
  /** A save with no answer yet. It may have arrived, so it is repeated as it was before any other is sent. */
  readonly sent?: Edit;
  /** The language that was last written in. */
  readonly latest?: LanguageId;
}

export type Saving =
  | { readonly state: "saved" | "saving" | "offline" | "conflict" }
  | { readonly state: "refused"; readonly cause: string };

export interface Drafts {
  readonly work: Cell<Work>;
  readonly saving: Cell<Saving>;
  edit(source: string, changes: readonly EditorChange[]): void;
  choose(language: LanguageId): void;
  /** Saves what is unsaved now, or joins the saving under way. Rejects at the first failure. */
  flush(): Promise<void>;
  /** Submits through `send` at once, without waiting for any save: the deadline may be a moment away. */
  finish(code: Code, send: (edit: Edit) => Promise<void>): Promise<void>;
  /** Takes up what was saved elsewhere, if this tab has nothing of its own to lose. */
  follow(view: InterviewView): void;
  /** Takes the unsaved code of another tab in place of this one's, in those languages. */
  restore(other: Work): void;
  /** The two ways out of a conflict. */
  takeTheirs(view: InterviewView): void;
  keepMine(view: InterviewView): void;
}

export function workOf({ draft, drafts = {}, languages }: InterviewView): Work {
  const language = draft?.language ?? (languages[0] as LanguageId);
  return { language, codes: drafts, revision: draft?.revision ?? 0, unsaved: [], latest: draft?.language };
}

export function isSaved({ unsaved, sent }: Work): boolean {
  return unsaved.length === 0 && sent === undefined;
}

export function unsavedCodes({ unsaved, sent, codes }: Work): Code[] {
  const languages = new Set([...(sent ? [sent.language] : []), ...unsaved]);
  return [...languages].map((language) => ({ language, source: codes[language] ?? "" }));
}

export function codeOf({ language, codes }: Work, { starters }: InterviewView): Code {
  return { language, source: codes[language] ?? starters?.[language] ?? "" };
}

function stateAfter(error: unknown): Saving {
  if (!isRefusal(error)) return { state: "offline" };
  return error.reason === "newer_draft" ? { state: "conflict" } : { state: "refused", cause: failureText(error) };
}

export function createDrafts(work: Cell<Work>, put: (edit: Edit) => Promise<void>): Drafts {
  const saving = cell<Saving>({ state: isSaved(work.get()) ? "saved" : "saving" });
  const update = (changes: Partial<Work>): void => work.set({ ...work.get(), ...changes });
  let flushing: Promise<void> | undefined;
  let isFinishing = false;

  const changesIn = (language: LanguageId): readonly EditorChange[] => work.get().changes?.[language] ?? [];
  const withChanges = (language: LanguageId, all: readonly EditorChange[]) => ({
    changes: { ...work.get().changes, [language]: all },
  });

  function touch(language: LanguageId, changes: Partial<Work> = {}): void {
    const others = work.get().unsaved.filter((other) => other !== language);
    update({ ...changes, language, latest: language, unsaved: [...others, language] });
    if (["saved", "refused"].includes(saving.get().state)) saving.set({ state: "saving" });
  }

  async function saveNext(): Promise<void> {
    if (work.get().sent === undefined) {
      const { codes, revision, unsaved } = work.get();
      const language = unsaved[0] as LanguageId;
      const sent = { language, source: codes[language] ?? "", revision, edits: fitted(changesIn(language)) };
      update({ sent, unsaved: unsaved.slice(1), ...withChanges(language, []) });
    }
    const sent = work.get().sent as Required<Edit>;
    try {
      await put(sent);
      update({ sent: undefined, revision: sent.revision + 1 });
    } catch (error) {
      const next = stateAfter(error);
      const { unsaved } = work.get();
      const again = unsaved.includes(sent.language) ? unsaved : [sent.language, ...unsaved];
      // It was surely not stored, so what is sent next may differ.
      const changes = withChanges(sent.language, [...(sent.edits ?? []), ...changesIn(sent.language)]);
      if (next.state !== "offline") update({ sent: undefined, unsaved: again, ...changes });
      saving.set(next);
      throw error;
    }
  }

  /** What is typed meanwhile may be left for the next time, so that steady typing is not a stream of requests. */
  async function saveAll(): Promise<void> {
    const { unsaved, sent } = work.get();
    for (let left = unsaved.length + (sent ? 1 : 0); left > 0 && !isFinishing && !isSaved(work.get()); left--)
      await saveNext();
    saving.set({ state: isSaved(work.get()) ? "saved" : "saving" });
  }

  /** Sends `code` with each edit that the server lacks. Only the server knows whether an unanswered save arrived. */
  async function sendLast(code: Code, send: (edit: Edit) => Promise<void>): Promise<void> {
    const { revision, sent } = work.get();
    const since = changesIn(code.language);
    const unanswered = sent?.language === code.language ? (sent.edits ?? []) : [];
    await send({ ...code, revision, edits: fitted([...unanswered, ...since]) }).catch((error) => {
      if (sent === undefined || stateAfter(error).state !== "conflict") throw error;
      return send({ ...code, revision: revision + 1, edits: fitted(since) });
    });
  }

  function takeTheirs(view: InterviewView): void {
    work.set(workOf(view));
    saving.set({ state: "saved" });
  }

  return {
    work,
    saving,
    takeTheirs,
    edit(source, changes) {
      const { language, codes } = work.get();
      touch(language, {
        codes: { ...codes, [language]: source },
        ...withChanges(language, [...changesIn(language), ...changes]),
      });
    },
    restore(other) {
      for (const { language, source } of unsavedCodes(other)) {
        const { codes } = work.get();
        const { sent } = other;
        const lost = sent?.language === language && sent.source !== codes[language] ? (sent.edits ?? []) : [];
        const changes = [...changesIn(language), ...lost, ...(other.changes?.[language] ?? [])];
        touch(language, { codes: { ...codes, [language]: source }, ...withChanges(language, changes) });
      }
    },
    async finish(code, send) {
      isFinishing = true;
      try {
        await sendLast(code, send);
      } catch (error) {
        if (stateAfter(error).state === "conflict") saving.set({ state: "conflict" });
        throw error;
      } finally {
        isFinishing = false;
      }
    },
    choose: (language) => (work.get().codes[language] === undefined ? update({ language }) : touch(language)),
    flush() {
      flushing ??= saveAll().finally(() => {
        flushing = undefined;
      });
      return flushing;
    },
    follow(view) {
      if (isSaved(work.get()) && (view.draft?.revision ?? 0) > work.get().revision) takeTheirs(view);
    },
    keepMine({ draft }) {
      update({ revision: draft?.revision ?? 0 });
      saving.set({ state: "saving" });
    },
  };
}
