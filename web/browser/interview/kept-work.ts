// What the browser keeps of an interview. A tab's own work survives a reload, and unsaved work survives closing the tab.
// Nothing stays once the server has everything and the interview has ended, since the computer may be a shared one.

import { newId } from "../../../judge/records/id.js";
import { cell, keptCell } from "../cell.js";
import { token } from "./api.js";
import type { Work } from "./drafts.js";
import { createUnsavedStore, withStorage } from "./unsaved.js";

export const link = String(token?.slice(0, 8));

/** Sets one link's values in this tab apart from another's. */
export const keptName = (name: string): string => `interview.${link}.${name}`;

/** Undefined until the interview has been open in this tab. */
export const keptWork = keptCell<Work | undefined>(keptName("work"), undefined);

export const unsavedStore = createUnsavedStore(() => localStorage, link, newId());

/** The candidate's own inputs, which all tabs of an interview share. */
export const typedInputs = cell("");

const inputsKey = (invite: string): string => `lbs-judge.interview.inputs.${invite}`;

/** Keeps `typedInputs` until `signal` ends it. */
export function keepInputs(invite: string, signal: AbortSignal): void {
  const key = inputsKey(invite);
  const read = (): string | undefined => withStorage(() => localStorage.getItem(key)) ?? undefined;
  const load = (): void => typedInputs.set(read() ?? typedInputs.get());
  const store = (): void => {
    if (typedInputs.get() !== (read() ?? "")) withStorage(() => localStorage.setItem(key, typedInputs.get()));
  };
  load();
  addEventListener("storage", load, { signal });
  signal.addEventListener("abort", typedInputs.subscribe(store));
}

export function forgetInputs(invite: string): void {
  withStorage(() => localStorage.removeItem(inputsKey(invite)));
}

/** Forgets this tab's own values. The entries of `unsavedStore` stay. */
export function forgetTab(): void {
  keptWork.set(undefined);
  withStorage(() => {
    for (const key of Object.keys(sessionStorage)) if (key.includes(keptName(""))) sessionStorage.removeItem(key);
  });
}
