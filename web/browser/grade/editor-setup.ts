import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab, simplifySelection } from "@codemirror/commands";
import { bracketMatching, HighlightStyle, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { byLanguage } from "../../../judge/languages/catalogue.js";
import { modes } from "../../../judge/reports/view/modes.js";
import { tokenKinds } from "../../../judge/reports/view/syntax.js";

/** Follows the nearest indented line at or above the cursor, since Python refuses spaces mixed with pasted tabs. */
function indentation(usual: string): Extension {
  return indentUnit.compute(["doc", "selection"], ({ doc, selection }) => {
    for (let number = doc.lineAt(selection.main.head).number; number >= 1; number--) {
      const first = doc.line(number).text[0];
      if (first === "\t") return first;
      if (first === " ") return usual === "\t" ? "    " : usual;
    }
    return doc.toString().includes("\n\t") ? "\t" : usual;
  });
}

export const languageModes = byLanguage(({ id, indent }): Extension => [modes[id], indentation(indent)]);

/** In the page's own variables, so that it follows light and dark. */
const theme = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "inherit" },
  ".cm-content": { padding: "0.75rem 0", caretColor: "var(--ink) !important" },
  ".cm-gutters": { border: "none", background: "var(--inset)", color: "var(--quiet)" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "3rem", padding: "0 0.625rem" },
  "&.cm-focused .cm-matchingBracket": { background: "var(--accent-wash)", outline: "1px solid var(--edge)" },
});

const colours = HighlightStyle.define(
  Object.entries(tokenKinds).map(([kind, tag]) => ({ tag, color: `var(--${kind})` })),
);

/** Until another key is pressed. CodeMirror's own two seconds are too few for someone who moves or reads slowly. */
function letTabLeave(view: EditorView): boolean {
  view.setTabFocusMode(Number.MAX_SAFE_INTEGER);
  simplifySelection(view);
  return true;
}

export const editorSetup: Extension = [
  theme,
  syntaxHighlighting(colours),
  lineNumbers(),
  highlightSpecialChars(),
  history(),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  keymap.of([
    { key: "Escape", run: letTabLeave },
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...historyKeymap,
    indentWithTab,
  ]),
  EditorView.contentAttributes.of({ "aria-label": "Source code", tabindex: "0" }),
];
