// The editor's changes, as a save carries them.

import type { EditorChange } from "../../../judge/interviews/edits.js";
import { applyChange } from "../../../judge/interviews/edits.js";
import { MAX_EDITS_PER_SAVE } from "../../../judge/interviews/limits.js";

/** Well under the limit of a request, beside the code itself. */
const MOST_CHARACTERS = 200_000;

/** Joins each key to the one before it, if that was within `ms` and this only changes what that one typed. */
function joined(changes: readonly EditorChange[], ms: number): EditorChange[] {
  const result: EditorChange[] = [];
  for (const change of changes) {
    const last = result.at(-1);
    const [from, to] = [change.from - (last?.from ?? 0), (change.to ?? Infinity) - (last?.from ?? 0)];
    const isTyping = last && !last.kind && !change.kind && Date.parse(change.at) - Date.parse(last.at) < ms;
    if (isTyping && from >= 0 && to <= last.text.length) {
      result[result.length - 1] = { ...last, text: applyChange(last.text, { from, to, text: change.text }) };
    } else result.push(change);
  }
  return result;
}

/** After a long time offline there are too many. If joining keys is not enough, the save counts as one change. */
export function fitted(changes: readonly EditorChange[] = []): readonly EditorChange[] {
  let few = changes;
  for (const ms of [1000, 10_000, 100_000]) if (few.length > MAX_EDITS_PER_SAVE) few = joined(few, ms);
  const fits = (some: readonly EditorChange[]): boolean =>
    some.length <= MAX_EDITS_PER_SAVE && JSON.stringify(some.map(({ text }) => text)).length < MOST_CHARACTERS;
  // The pastes alone still add to the count of what was pasted.
  return [few, few.filter(({ kind }) => kind === "paste")].find(fits) ?? [];
}
