import type { Child } from "hono/jsx";
import { useId, useRef } from "hono/jsx/dom";
import type { JSX } from "hono/jsx/jsx-runtime";
import { ErrorNotice } from "./error-notice.js";
import { useAction } from "./use-action.js";

interface ConfirmProps {
  /** Of the button that asks. */
  readonly label: string;
  readonly kind?: string;
  readonly question: string;
  readonly children: Child;
  readonly yes: string;
  readonly no: string;
  /** What stands on the button while `act` runs, and above the cause if it fails. */
  readonly busy: string;
  readonly failed: string;
  readonly act: () => Promise<void>;
}

/** A button for what cannot be undone. It asks first, with the focus on the safe answer. */
export function Confirm(props: ConfirmProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  const { run, busy, error } = useAction(async () => {
    await props.act();
    dialog.current?.close();
  });
  return (
    <div>
      <button type="button" class={props.kind} aria-haspopup="dialog" onClick={() => dialog.current?.showModal()}>
        {props.label}
      </button>
      <dialog class="card padded" ref={dialog} aria-labelledby={id} aria-describedby={`${id}-text`}>
        <h2 id={id}>{props.question}</h2>
        <div id={`${id}-text`}>{props.children}</div>
        {error && <ErrorNotice title={props.failed} cause={error} />}
        <div class="row">
          <button type="button" onClick={() => dialog.current?.close()}>
            {props.no}
          </button>
          <button type="button" class="primary" aria-disabled={String(busy)} onClick={run}>
            {busy ? props.busy : props.yes}
          </button>
        </div>
      </dialog>
    </div>
  );
}
