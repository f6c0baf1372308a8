// The history of an interview's edits. Replaying it always gives the saved drafts: a save's edits are stored in the same
// write as its draft, and only if they really lead to it. Otherwise the save is recorded as one change.
// The newest edits, the tail, live in the invite. A full tail is moved to a document of its own, a chunk.

import type { FullStore } from "../records/store.js";
import { badCursor } from "../records/store.js";
import { KB } from "../rules/limits.js";
import { starterOf } from "./deadline.js";
import type { EditorChange, HistoryEdit, TextChange } from "./edits.js";
import { applyChange, changeBetween } from "./edits.js";
import type { Code, History, Invite, PackedEdit } from "./invite.js";
import { FINE_HISTORY_BYTES, MAX_CODE_BYTES, MAX_HISTORY_BYTES } from "./limits.js";
import { readInvite } from "./storage.js";

/** Small, since every save writes the tail again. */
const CHUNK_BYTES = 8 * KB;
/** Of one save's edits, so that the tail always fits beside the drafts. */
const MAX_SAVE_BYTES = 96 * KB;
/** Well within a reply of Lambda's, once each edit has its fields' names. */
const PAGE_BYTES = 256 * KB;

const EMPTY: History = { chunks: 0, tail: [], bytes: 0, languages: [], lastMs: 0, pastedCharacters: 0 };

const bytesOf = (edits: readonly PackedEdit[]): number => Buffer.byteLength(JSON.stringify(edits));

export const chunkKey = (id: string, chunk: number): string => `history/${id}/${chunk}`;

export function hasFullTail({ history = EMPTY }: Invite): boolean {
  return bytesOf(history.tail) >= CHUNK_BYTES;
}

/** Call it on the stored invite before adding edits. A full tail never grows, so racing writers store the same chunk. */
export async function withRoomForEdits(store: FullStore, invite: Invite): Promise<Invite> {
  const { id, history = EMPTY, createdAt } = invite;
  if (!hasFullTail(invite)) return invite;
  const key = chunkKey(id, history.chunks);
  await store.documents.put({ key, value: history.tail, version: 0, createdAt });
  // A deletion that came between found no chunk to remove.
  if ((await readInvite(store, id)) === undefined) await store.documents.remove(key);
  return { ...invite, history: { ...history, chunks: history.chunks + 1, tail: [] } };
}

function leadTo(changes: readonly TextChange[], before: string, after: string): boolean {
  let text = before;
  for (const change of changes) {
    const { from, to = text.length } = change;
    if (from > to || to > text.length || text.length > 4 * MAX_CODE_BYTES) return false;
    text = applyChange(text, change);
  }
  return text === after;
}

/** The invite's history once `code` is saved. `changes` are the editor's since that language's last draft. */
export function historyWith(
  invite: Invite,
  { language, source }: Code,
  changes: readonly EditorChange[],
  now: number,
): History {
  const { history = EMPTY, drafts, startedAt } = invite;
  const pasted = changes.reduce((sum, { kind, text }) => sum + (kind === "paste" ? text.length : 0), 0);
  const pastedCharacters = history.pastedCharacters + pasted;
  const others = history.languages.filter((other) => other !== language);
  if (history.bytes >= MAX_HISTORY_BYTES) return { ...history, languages: others, pastedCharacters };

  const draft = drafts.find((one) => one.language === language)?.source;
  const before = draft ?? starterOf(invite, language);
  function pack(some: readonly EditorChange[]): PackedEdit[] {
    const base = {
      at: (some[0] as EditorChange).at,
      from: 0,
      text: before,
      kind: draft === undefined ? "starter" : "save",
    } as const;
    let ms = history.lastMs;
    return [...(history.languages.includes(language) ? [] : [base]), ...some].map(
      ({ at, from, to, text, kind }: EditorChange) => {
        ms = Math.max(ms, Math.min(Date.parse(at), now) - Date.parse(startedAt as string));
        return kind ? [ms, language, from, to ?? null, text, kind] : [ms, language, from, to ?? null, text];
      },
    );
  }
  const isExact = history.bytes < FINE_HISTORY_BYTES && changes.length > 0 && leadTo(changes, before, source);
  const fine = isExact ? pack(changes) : undefined;
  const whole = { at: new Date(now).toISOString(), ...changeBetween(before, source), kind: "save" } as const;
  const added = fine && bytesOf(fine) <= MAX_SAVE_BYTES ? fine : pack([whole]);
  return {
    chunks: history.chunks,
    tail: [...history.tail, ...added],
    bytes: history.bytes + bytesOf(added),
    languages: [...others, language],
    lastMs: (added.at(-1) as PackedEdit)[0],
    pastedCharacters,
  };
}

interface HistoryPage {
  readonly items: readonly HistoryEdit[];
  readonly next?: string;
  /** On the last page: the cursor from which later edits will follow. */
  readonly resume?: string;
}

/** Oldest first. A cursor is a chunk's number and a place in it, and the tail counts as the last chunk. */
export async function readHistory(
  store: FullStore,
  invite: Invite,
  cursor = "0.0",
  limit = Infinity,
): Promise<HistoryPage> {
  const { id, history = EMPTY, startedAt, drafts } = invite;
  let [chunk, offset] = cursor.split(".").map(Number) as [number, number];
  if (!/^\d+\.\d+$/.test(cursor) || chunk > history.chunks) throw badCursor();
  const atMs = (ms: number): string => new Date(Date.parse(startedAt as string) + ms).toISOString();
  const items: HistoryEdit[] = [];
  for (let bytes = 0; bytes < PAGE_BYTES; [chunk, offset] = [chunk + 1, 0]) {
    const isTail = chunk === history.chunks;
    const all = isTail ? history.tail : ((await store.documents.get<PackedEdit[]>(chunkKey(id, chunk)))?.value ?? []);
    const taken = all.slice(offset, offset + limit - items.length);
    for (const [ms, language, from, to, text, kind] of taken) {
      items.push({ at: atMs(ms), language, from, to: to ?? undefined, text, kind });
    }
    bytes += bytesOf(taken);
    const reached = `${chunk}.${offset + taken.length}`;
    if (offset + taken.length < all.length) return { items, next: reached };
    if (!isTail) continue;
    for (const { language, source } of drafts.toReversed().filter((one) => !history.languages.includes(one.language))) {
      items.push({ at: invite.ending?.at ?? atMs(history.lastMs), language, from: 0, text: source, kind: "save" });
    }
    return { items, resume: reached };
  }
  return { items, next: `${chunk}.0` };
}
