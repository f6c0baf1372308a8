import type { Repair } from "../../languages/repair.js";
import { applyEdits } from "../../source/edits.js";

/** What word processors and web pages put in the place of what was typed. */
const TYPED: Readonly<Record<string, string>> = {
  ...Object.fromEntries([..."‘’‚′"].map((mark) => [mark, "'"])),
  ...Object.fromEntries([..."“”„″"].map((mark) => [mark, '"'])),
  ...{ "−": "-", "–": "-", "—": "--", "…": "..." },
  ...{ "&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": '"', "&#39;": "'", "&#x27;": "'", "&nbsp;": " " },
};
/** A short string in plain quotes may hold any of them on purpose. */
const MARK_OR_STRING = new RegExp(`"[^"\\n]{0,200}"|'[^'\\n]'|${Object.keys(TYPED).join("|")}`, "g");

export const typography: Repair = {
  name: "typography",
  after: ["compile", "not_gradable"],
  apply({ source, root }) {
    const edits = [...source.matchAll(MARK_OR_STRING)].flatMap(({ 0: mark, index }) => {
      // An editor makes a dash of two hyphens too, and only a spaced or leading one is a minus.
      const isDecrement = mark === "–" && /^\w.\s*[;)\]\n]/.test(source.slice(index - 1, index + 4));
      const text = isDecrement ? "--" : TYPED[mark];
      return text === undefined ? [] : [{ start: index, end: index + mark.length, text }];
    });
    const isInCode = ({ start }: { start: number }): boolean =>
      !/comment|string_content/.test(root.descendantForIndex(start)?.type ?? "");
    if (!edits.slice(0, 200).some(isInCode)) return undefined;
    return {
      source: applyEdits(source, edits),
      note: "Curly quotes, dashes or HTML escapes were read as the characters that were typed.",
    };
  },
};
