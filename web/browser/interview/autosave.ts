// When drafts are saved, and what is kept in the tab until they are.
import type { InterviewView } from "../../../client/interview-views.js";
import { keptCell } from "../cell.js";
import { api, token } from "./api.js";
import { createDrafts, type Drafts, isSaved, workOf } from "./drafts.js";
import { afterRefresh, msLeft, session } from "./session.js";

const SAVE_MS = 700;
const RETRY_MS = 2000;
/** In the last seconds every key counts. */
const HURRY = { fromMs: 5000, saveMs: 100 };

/** Sets one interview's kept values apart from another's in the same tab. */
export const keptName = (name: string): string => `interview.${token?.slice(0, 8)}.${name}`;

let drafts: Drafts | undefined;

function autosave({ work, saving, flush, follow }: Drafts): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const isOpen = (): boolean => session.get().view?.status === "started";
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
  session.subscribe(followServer);
  followServer();
  addEventListener("online", save);
  document.addEventListener("visibilitychange", save);
  addEventListener("beforeunload", (event) => {
    if (!isOpen() || isSaved(work.get())) return;
    save();
    // A save that is merely on its way needs no question: it outlives the tab.
    if (saving.get().state !== "saving" || work.get().unsaved.length > 0) event.preventDefault();
  });
  save();
}

/** This tab's drafts, which go on from what a reload left unsaved. */
export function draftsFor(view: InterviewView): Drafts {
  if (drafts !== undefined) return drafts;
  drafts = createDrafts(keptCell(keptName("work"), workOf(view)), (edit) => api.saveDraft(edit).catch(afterRefresh));
  autosave(drafts);
  return drafts;
}

/** Whether this tab holds edits that the submission lacks. */
export function hasLostEdits({ draft }: InterviewView): boolean {
  const work = drafts?.work.get();
  return work?.latest !== undefined && !isSaved(work) && work.codes[work.latest] !== draft?.source;
}

/** The computer may be a shared one. */
export function forgetWork(): void {
  try {
    for (const key of Object.keys(sessionStorage)) if (key.includes(keptName(""))) sessionStorage.removeItem(key);
  } catch {
    // Storage is turned off, so nothing was kept.
  }
}
