// Unsaved work, in the storage that all of a browser's tabs share. Each page writes an entry of its own, so no tab
// overwrites another's. An entry goes only once the server has its text, another entry holds it, or the candidate
// has chosen against it. This file knows nothing of the page.

import type { InterviewView } from "../../../client/interview-views.js";
import { type Cell, cell } from "../cell.js";
import { isSaved, unsavedCodes, type Work, workOf } from "./drafts.js";

const PREFIX = "lbs-judge.interview.unsaved.";

export interface Unsaved {
  readonly page: string;
  /** The interview's `storageKey`, which a new link leaves as it is. */
  readonly invite: string;
  /** Stands for the link under which it was written. */
  readonly link: string;
  readonly at: number;
  readonly work: Work;
}

export interface UnsavedStore {
  /** Oldest first. */
  all(): Unsaved[];
  /** Leaves the entry if its page has written to it since it was read. */
  remove(entry: Unsaved): void;
  /** This page's work, stored while it is unsaved. It goes on from `own` if that is unsaved, or else from the newest entry. */
  open(view: InterviewView, own: Work | undefined, signal?: AbortSignal): Cell<Work>;
  /** The other pages' entries for this interview. Those that the server has are removed instead. */
  others(view: InterviewView): Unsaved[];
  /** Calls `take`, which puts the entry's text into this page's work, and removes the entry if that work was stored. */
  move(entry: Unsaved, take: () => void): void;
}

/** Undefined if storage is off or full. Then the work lasts as long as the tab. */
export function withStorage<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** `page` is new at each load, since a duplicated tab inherits all that its original kept. */
export function createUnsavedStore(storage: () => Storage, link: string, page: string): UnsavedStore {
  const read = (key: string): Unsaved | undefined =>
    withStorage(() => JSON.parse(storage().getItem(key) ?? "null")) ?? undefined;
  let isStored = false;

  function all(): Unsaved[] {
    const keys = withStorage(() => Array.from({ length: storage().length }, (_, i) => storage().key(i) ?? "")) ?? [];
    return keys.flatMap((key) => (key.startsWith(PREFIX) && read(key)) || []).sort((a, b) => a.at - b.at);
  }

  function remove(entry: Unsaved): void {
    if (isSame(entry, read(PREFIX + entry.page))) storage().removeItem(PREFIX + entry.page);
  }

  function write(invite: string, work: Work): void {
    isStored = false;
    withStorage(() => {
      if (isSaved(work)) storage().removeItem(PREFIX + page);
      else storage().setItem(PREFIX + page, JSON.stringify({ page, invite, link, at: Date.now(), work }));
      isStored = true;
    });
  }

  function move(entry: Unsaved, take: () => void): void {
    take();
    if (isStored) remove(entry);
  }

  function others({ storageKey, drafts = {} }: InterviewView): Unsaved[] {
    const entries = all().filter((entry) => entry.invite === storageKey && entry.page !== page);
    const arrived = entries.filter(({ work }) =>
      unsavedCodes(work).every(({ language, source }) => drafts[language] === source),
    );
    arrived.forEach(remove);
    return entries.filter((entry) => !arrived.includes(entry));
  }

  function open(view: InterviewView, own: Work | undefined, signal?: AbortSignal): Cell<Work> {
    const left = others(view);
    const taken = own && !isSaved(own) ? left.find(({ work }) => isSame(work, own)) : left.at(-1);
    const work = cell(taken?.work ?? own ?? workOf(view));
    const keep = (): void => write(view.storageKey, work.get());
    if (taken) move(taken, keep);
    else keep();
    const unsubscribe = work.subscribe(keep);
    signal?.addEventListener("abort", unsubscribe);
    return work;
  }

  return { all, remove, open, others, move };
}
