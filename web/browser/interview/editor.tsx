import { EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap } from "@codemirror/view";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Code, InterviewView } from "../../../client/interview-views.js";
import { isSameCode } from "../../../judge/interviews/invite.js";
import { faultyLineOf } from "../../../judge/interviews/run.js";
import type { LanguageId } from "../../../judge/languages/catalogue.js";
import { editorSetup, languageModes } from "../grade/editor-setup.js";
import { codeOf, type Drafts } from "./drafts.js";
import { changesOf, watchCopying } from "./record-changes.js";
import { running, startRun } from "./runs.js";

const markLine = StateEffect.define<number | undefined>();
const FAULTY = Decoration.line({ class: "faulty" });

/** The line of the last run's error, until the next edit. */
const faultyLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    const effect = effects.find((one) => one.is(markLine));
    if (effect === undefined) return docChanged ? Decoration.none : marks;
    const line = effect.value ?? 0;
    return line >= 1 && line <= newDoc.lines ? Decoration.set(FAULTY.range(newDoc.line(line).from)) : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});

const faultTheme = EditorView.theme({
  ".faulty": { background: "var(--bad-wash)", boxShadow: "inset 3px 0 var(--bad)" },
});

/** On a small screen the page scrolls under the clock's bar, which must not cover the cursor's line. */
const clearOfBar = EditorView.scrollMargins.of(() => ({
  top: document.querySelector(".workspace > .bar")?.getBoundingClientRect().bottom,
}));

let mounted: EditorView | undefined;

export function showLine(number: number): void {
  const { doc } = mounted?.state ?? {};
  if (doc === undefined) return;
  const { from, text } = doc.line(Math.max(1, Math.min(number, doc.lines)));
  mounted?.focus();
  mounted?.dispatch({ selection: { anchor: from + text.length - text.trimStart().length }, scrollIntoView: true });
}

/** Keeps a new editor in `host` and the drafts in step, until the returned function is called. */
function mount(host: HTMLElement, { work, edit }: Drafts, interview: InterviewView): () => void {
  const current = (): Code => codeOf(work.get(), interview);
  const run = (): boolean => {
    startRun(current(), interview);
    return true;
  };
  let isFollowing = false;
  const stateOf = ({ language, source }: Code): EditorState =>
    EditorState.create({
      doc: source,
      extensions: [
        // Saving needs no key, but habit must not open the browser's own dialog.
        keymap.of([
          { key: "Mod-Enter", run },
          { key: "Mod-s", run: () => true },
        ]),
        editorSetup,
        languageModes[language],
        faultyLine,
        faultTheme,
        watchCopying,
        clearOfBar,
        EditorView.contentAttributes.of({ "aria-description": "Press Escape and then Tab to leave the editor." }),
        EditorView.updateListener.of(({ docChanged, state, transactions }) => {
          if (!docChanged || isFollowing) return;
          const codes = Object.values(work.get().codes);
          edit(
            state.doc.toString(),
            transactions.flatMap((one) => changesOf(one, codes)),
          );
        }),
      ],
    });

  // In a shadow root CodeMirror adopts its style sheets. Elsewhere it adds a <style>, which the page's policy forbids.
  const root = host.attachShadow({ mode: "open" });
  const view = new EditorView({ root, parent: root, state: stateOf(current()) });
  let shown = current().language;
  /** Each language keeps its own cursor and undo history. */
  const putAside = new Map<LanguageId, EditorState>();

  const followWork = (): void => {
    const code = current();
    isFollowing = true;
    if (code.language !== shown) {
      putAside.set(shown, view.state);
      shown = code.language;
      view.setState(putAside.get(shown) ?? stateOf(code));
    }
    const { doc } = view.state;
    if (!doc.eq(view.state.toText(code.source))) {
      view.dispatch({ changes: { from: 0, to: doc.length, insert: code.source }, userEvent: "replace" });
    }
    isFollowing = false;
  };
  const followRun = (): void => {
    const { run } = running.get();
    view.dispatch({ effects: markLine.of(run && isSameCode(current(), run) ? faultyLineOf(run) : undefined) });
  };
  const subscriptions = [work.subscribe(followWork), running.subscribe(followRun)];
  mounted = view;
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    mounted = undefined;
    view.destroy();
  };
}

export function Editor({ drafts, view }: { drafts: Drafts; view: InterviewView }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => mount(host.current as HTMLDivElement, drafts, view), []);
  return <div class="editor" ref={host} />;
}
