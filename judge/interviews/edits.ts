// One change to a candidate's code, as the editor makes it and as playback shows it. It runs in a browser too.

import type { LanguageId } from "../languages/catalogue.js";

export interface TextChange {
  /** In UTF-16 units of the text as the change before left it. */
  readonly from: number;
  /** Exclusive. Left out, it is the end of the text. */
  readonly to?: number;
  readonly text: string;
}

/** `paste` came from outside the editor. `starter` is the code that was handed out. `save` is all that one save changed. */
export const editKinds = ["paste", "starter", "save"] as const;

export interface EditorChange extends TextChange {
  /** ISO 8601, in UTC, by the server's clock. */
  readonly at: string;
  /** Left out for what was typed, or moved within the editor. */
  readonly kind?: (typeof editKinds)[number];
}

export interface HistoryEdit extends EditorChange {
  readonly language: LanguageId;
}

export function applyChange(source: string, { from, to = source.length, text }: TextChange): string {
  return source.slice(0, from) + text + source.slice(to);
}

/** The one change that turns `before` into `after`, and leaves their common start and end alone. */
export function changeBetween(before: string, after: string): Required<TextChange> {
  const shorter = Math.min(before.length, after.length);
  let [from, tail] = [0, 0];
  while (from < shorter && before[from] === after[from]) from++;
  while (from + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from, to: before.length - tail, text: after.slice(from, after.length - tail) };
}

/** The code in each language after these edits. */
export function replay(edits: readonly HistoryEdit[]): Partial<Record<LanguageId, string>> {
  const codes: Partial<Record<LanguageId, string>> = {};
  for (const edit of edits) codes[edit.language] = applyChange(codes[edit.language] ?? "", edit);
  return codes;
}
