import { Compartment, EditorState, type Transaction } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { editorSetup, languageModes } from "./editor-setup.js";
import { edit, followLanguage, form, startAfresh } from "./form.js";

/** Whether a person's own edit left nothing of the code before it. */
function replacesAll(transaction: Transaction): boolean {
  const { doc, selection } = transaction.startState;
  const kept = doc.sliceString(0, selection.main.from) + doc.sliceString(selection.main.to);
  return (
    transaction.docChanged && ["input", "delete"].some((event) => transaction.isUserEvent(event)) && kept.trim() === ""
  );
}

/** Keeps a new editor in `host` and the form in step, until the returned function is called. */
function mount(host: HTMLElement): () => void {
  const mode = new Compartment();
  const send = (): boolean => {
    host.closest("form")?.requestSubmit();
    return true;
  };
  // In a shadow root CodeMirror adopts its style sheets. Elsewhere it adds a <style>, which the page's policy forbids.
  const root = host.attachShadow({ mode: "open" });
  const newState = (): EditorState =>
    EditorState.create({
      doc: form.get().source,
      extensions: [
        keymap.of([{ key: "Mod-Enter", run: send }]),
        editorSetup,
        mode.of(languageModes[form.get().language]),
        EditorView.updateListener.of(({ docChanged, state, transactions }) => {
          if (docChanged) edit({ source: state.doc.toString() });
          if (transactions.some(replacesAll)) startAfresh();
          // Should this fail, it is asked again when the code is graded.
          if (transactions.some((one) => one.isUserEvent("input.paste"))) followLanguage().catch(() => {});
        }),
      ],
    });
  const view = new EditorView({ root, parent: root, state: newState() });
  const unsubscribe = form.subscribe(() => {
    const { source, language } = form.get();
    const { doc } = view.state;
    // Other code gets an undo history of its own, or undoing would put one person's code under another's name.
    if (!doc.eq(view.state.toText(source))) view.setState(newState());
    const wanted = languageModes[language];
    if (mode.get(view.state) !== wanted) view.dispatch({ effects: mode.reconfigure(wanted) });
  });
  return () => {
    unsubscribe();
    view.destroy();
  };
}

export function Editor(): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => mount(host.current as HTMLDivElement), []);
  return <div class="editor" ref={host} />;
}
