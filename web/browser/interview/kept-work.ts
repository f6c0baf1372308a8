// What the browser keeps of an interview. A tab's own work survives a reload, and unsaved work survives closing the tab.

import { keptCell } from "../cell.js";
import { token } from "./api.js";
import type { Work } from "./drafts.js";
import { isSaved } from "./drafts.js";

/** Sets one interview's kept values apart from another's. */
export const keptName = (name: string): string => `interview.${token?.slice(0, 8)}.${name}`;

/** Shared by all tabs, and there only while something is unsaved, since the computer may be a shared one. */
const UNSAVED_KEY = `lbs-judge.${keptName("unsaved")}`;

function withStorage<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    // Storage is off or full, so the work lasts as long as the page.
    return undefined;
  }
}

const readUnsaved = (): string | undefined => withStorage(() => localStorage.getItem(UNSAVED_KEY)) ?? undefined;

/** The text that this tab last shared or took over. It removes no other tab's. */
let shared = readUnsaved();

/** Undefined until the interview has been open in this tab, unless a closed tab left something unsaved. */
export const keptWork = keptCell<Work | undefined>(
  keptName("work"),
  withStorage(() => shared && JSON.parse(shared)) || undefined,
);
if (shared !== JSON.stringify(keptWork.get())) shared = undefined;

keptWork.subscribe(() => {
  const work = keptWork.get();
  withStorage(() => {
    if (work && !isSaved(work)) {
      shared = JSON.stringify(work);
      localStorage.setItem(UNSAVED_KEY, shared);
    } else if (shared === readUnsaved()) localStorage.removeItem(UNSAVED_KEY);
  });
});

export function forgetWork(): void {
  keptWork.set(undefined);
  withStorage(() => {
    for (const key of Object.keys(sessionStorage)) if (key.includes(keptName(""))) sessionStorage.removeItem(key);
  });
}
