// When drafts are saved.

import type { InterviewView } from "../../../client/interview-views.js";
import { cell } from "../cell.js";
import { api } from "./api.js";
import type { Drafts } from "./drafts.js";
import { createDrafts, isSaved } from "./drafts.js";
import { keepInputs, keptWork, unsavedStore } from "./kept-work.js";
import { handOver, holdForNewLink, lateText } from "./late-text.js";
import { afterRefresh, msLeft, session } from "./session.js";
import type { Unsaved } from "./unsaved.js";

/** Fifty candidates at this pace fit the default throttle on AWS. Meanwhile the browser keeps the text. */
const SAVE_MS = 1500;
const RETRY_MS = 1000;
/** In the last seconds every key counts. */
const HURRY = { fromMs: 5000, saveMs: 100 };

/** Another tab's work that has stayed unsaved for this long is not merely waiting for its next save. */
const LEFT_MS = 2 * SAVE_MS;

/** The newest work that another tab could not save. */
export const leftBehind = cell<Unsaved | undefined>(undefined);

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
    if (!isOpen()) return;
    const view = session.get().view as InterviewView;
    follow(view);
    leftBehind.set(unsavedStore.others(view).findLast(({ at }) => Math.abs(Date.now() - at) > LEFT_MS));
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
  const ended = new AbortController();
  const work = unsavedStore.open(view, keptWork.get(), ended.signal);
  keptWork.set(work.get());
  keepInputs(view.storageKey, ended.signal);
  ended.signal.addEventListener(
    "abort",
    work.subscribe(() => keptWork.set(work.get())),
  );
  current = { drafts: createDrafts(work, (edit) => api.saveDraft(edit).catch(afterRefresh)), ended };
  lateText.set(undefined);
  autosave(current.drafts, ended.signal);
  return current.drafts;
}

// The session is refreshed every few seconds, so a failure is tried again.
session.subscribe(() => {
  const { view, invalid } = session.get();
  if (!invalid && !view?.ending) return;
  current?.ended.abort();
  current = undefined;
  if (view) handOver(view).catch(() => {});
  else holdForNewLink();
});
