// When drafts are saved, and what becomes of text that is still unsaved at the end.

import type { InterviewView } from "../../../client/interview-views.js";
import type { Code } from "../../../judge/interviews/invite.js";
import { isSameCode } from "../../../judge/interviews/invite.js";
import { cell } from "../cell.js";
import { api } from "./api.js";
import type { Drafts } from "./drafts.js";
import { createDrafts, isSaved, unsavedCodes, workOf } from "./drafts.js";
import { forgetWork, keptWork } from "./kept-work.js";
import { afterRefresh, msLeft, session } from "./session.js";

/** Fifty candidates at this pace fit the default throttle on AWS. Meanwhile the browser keeps the text. */
const SAVE_MS = 1500;
const RETRY_MS = 1000;
/** In the last seconds every key counts. */
const HURRY = { fromMs: 5000, saveMs: 100 };

/** Saves until `signal` ends it. */
function autosave({ work, saving, flush, follow }: Drafts, signal: AbortSignal): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const isOpen = (): boolean => !signal.aborted && session.get().view?.status === "started";
  const save = (): void => {
    clearTimeout(timer);
    timer = undefined;
    if (isOpen() && ["saving", "offline"].includes(saving.get().state)) flush().catch(() => {});
  };
  const schedule = (): void => {
    const usual = saving.get().state === "offline" ? RETRY_MS : SAVE_MS;
    timer ??= setTimeout(save, Math.abs(msLeft()) < HURRY.fromMs ? HURRY.saveMs : usual);
  };
  saving.subscribe(schedule);
  const followServer = (): void => {
    if (isOpen()) follow(session.get().view as InterviewView);
  };
  signal.addEventListener("abort", session.subscribe(followServer));
  followServer();

  const askBeforeLeaving = (event: Event): void => {
    if (!isOpen() || isSaved(work.get())) return;
    save();
    // A save that is merely on its way needs no question: it outlives the tab.
    if (saving.get().state !== "saving" || work.get().unsaved.length > 0) event.preventDefault();
  };
  addEventListener("online", save, { signal });
  document.addEventListener("visibilitychange", save, { signal });
  addEventListener("beforeunload", askBeforeLeaving, { signal });
  save();
}

let current: { readonly drafts: Drafts; readonly ended: AbortController } | undefined;

/** This tab's drafts, which go on from what a reload or a closed tab left unsaved. */
export function draftsFor(view: InterviewView): Drafts {
  if (current !== undefined) return current.drafts;
  const work = cell(keptWork.get() ?? workOf(view));
  const ended = new AbortController();
  ended.signal.addEventListener(
    "abort",
    work.subscribe(() => keptWork.set(work.get())),
  );
  current = { drafts: createDrafts(work, (edit) => api.saveDraft(edit).catch(afterRefresh)), ended };
  lateText.set(undefined);
  autosave(current.drafts, ended.signal);
  return current.drafts;
}

/** Text that missed the end, and whether the interviewer has it yet. */
export const lateText = cell<{ readonly codes: readonly Code[]; readonly isSent: boolean } | undefined>(undefined);

/** Once the interview has ended. The browser keeps unsaved text until the server has it. */
async function handOver(view: InterviewView): Promise<void> {
  current?.ended.abort();
  current = undefined;
  const work = keptWork.get();
  const codes = (work ? unsavedCodes(work) : []).filter(
    (code) => code.source.trim() !== "" && !isSameCode(code, view.draft),
  );
  if (codes.length === 0) return forgetWork();
  lateText.set({ codes, isSent: false });
  // A save that had no answer may have arrived.
  const revision = work && work.revision + (work.sent ? 1 : 0);
  for (const code of codes) await api.handInLate({ ...code, revision });
  if (current !== undefined) return;
  lateText.set({ codes, isSent: true });
  forgetWork();
}

// The session is refreshed every few seconds, so a failure is tried again.
session.subscribe(() => {
  const { view, invalid } = session.get();
  if (view?.ending) handOver(view).catch(() => {});
  if (invalid) forgetWork();
});
