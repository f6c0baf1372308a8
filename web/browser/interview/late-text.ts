// What becomes of text that is still unsaved when the interview ends or its link stops working.

import type { InterviewView } from "../../../client/interview-views.js";
import { type Code, isSameCode } from "../../../judge/interviews/invite.js";
import { cell } from "../cell.js";
import { failureText, isRefusal } from "../failure.js";
import { api } from "./api.js";
import { unsavedCodes, type Work } from "./drafts.js";
import { forgetInputs, forgetTab, keptWork, link, unsavedStore } from "./kept-work.js";
import { session } from "./session.js";
import type { Unsaved } from "./unsaved.js";

export type LateText = { readonly codes: readonly Code[] } & (
  | { readonly state: "sending" | "sent" }
  // The server will not take it, so the browser keeps it until `discard` is called.
  | { readonly state: "refused"; readonly cause?: string; readonly discard: () => void }
);

export const lateText = cell<LateText | undefined>(undefined);

/** The text of these entries and of this tab, oldest first, with the revision that each builds on. */
function textsOf(entries: readonly Unsaved[], saved?: Code): (Code & { revision: number })[] {
  const own = keptWork.get();
  const works: Work[] = [...entries.map(({ work }) => work), ...(own ? [own] : [])];
  return (
    works
      // A save that had no answer may have arrived.
      .flatMap((work) => unsavedCodes(work).map((code) => ({ ...code, revision: work.revision + (work.sent ? 1 : 0) })))
      .filter((code) => code.source.trim() !== "" && !isSameCode(code, saved))
      .filter((code, i, all) => all.findIndex((other) => isSameCode(code, other)) === i)
  );
}

function forget(entries: readonly Unsaved[]): void {
  entries.forEach(unsavedStore.remove);
  forgetTab();
}

function showRefused(entries: readonly Unsaved[], codes: readonly Code[], cause?: string): void {
  const discard = (): void => {
    forget(entries);
    lateText.set(undefined);
  };
  lateText.set({ codes, state: "refused", cause, discard });
}

/** Once the interview has ended. Rejects if it should be tried again. */
export async function handOver(view: InterviewView): Promise<void> {
  forgetInputs(view.storageKey);
  if (lateText.get()?.state === "refused") return;
  const entries = unsavedStore.all().filter(({ invite }) => invite === view.storageKey);
  const codes = textsOf(entries, view.draft);
  if (codes.length === 0) return forget(entries);
  lateText.set({ codes, state: "sending" });
  let cause: string | undefined;
  for (const code of codes) {
    await api.handInLate(code).catch((error) => {
      if (!isRefusal(error)) throw error;
      cause = failureText(error);
    });
  }
  // It was reopened meanwhile, or its link was replaced.
  if (session.get().view?.ending === undefined) return;
  if (cause !== undefined) return showRefused(entries, codes, cause);
  lateText.set({ codes, state: "sent" });
  forget(entries);
}

/** Once the link has stopped working. A new link to the same invite takes the text up. */
export function holdForNewLink(): void {
  const entries = unsavedStore.all().filter((entry) => entry.link === link);
  const codes = textsOf(entries);
  if (codes.length > 0) showRefused(entries, codes);
  else forget(entries);
}
