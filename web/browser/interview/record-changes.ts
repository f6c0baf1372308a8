// Turns the editor's transactions into the changes that playback shows. Nothing outside the editor is watched.

import type { Extension, Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { EditorChange } from "../../../judge/interviews/edits.js";
import { keptCell } from "../cell.js";
import { keptName } from "./kept-work.js";
import { serverTime } from "./session.js";

/** As many as a clipboard's history is likely to offer again. */
const KEPT_COPIES = 10;

/** What was last cut or copied in this editor. It survives a reload, as the clipboard does. */
const copied = keptCell<readonly string[]>(keptName("copied"), []);

export const watchCopying: Extension = EditorView.clipboardOutputFilter.of((text) => {
  copied.set([text, ...copied.get()].slice(0, KEPT_COPIES));
  return text;
});

/** `codes` is the candidate's code in each language. A paste of any of it, or of what they cut, is their own text. */
export function changesOf(transaction: Transaction, codes: readonly string[]): EditorChange[] {
  const mayBeForeign = transaction.isUserEvent("input.paste") || transaction.isUserEvent("input.drop");
  const own = mayBeForeign ? [transaction.startState.doc.toString(), ...codes, ...copied.get()] : [];
  const changes: EditorChange[] = [];
  // `from` counts in the new text, which is how each change finds it once those before it are made.
  transaction.changes.iterChanges((oldFrom, oldTo, from, _, inserted) => {
    const text = inserted.toString();
    const isPasted = mayBeForeign && !own.some((one) => one.includes(text.trim()));
    changes.push({ at: serverTime(), from, to: from + oldTo - oldFrom, text, ...(isPasted && { kind: "paste" }) });
  });
  return changes;
}
