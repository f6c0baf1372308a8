import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import type { ChangeOptions } from "../../client/connection.js";
import { ChangeFailure } from "./error-notice.js";
import { onSubmit } from "./fields.js";
import { useAction } from "./use-action.js";

interface ConfirmProps {
  /** Of the button that asks. */
  readonly label: string;
  readonly kind?: string;
  readonly question: string;
  readonly children: ComponentChildren;
  readonly yes: string;
  readonly no: string;
  /** What stands on the button while `act` runs, and above the cause if it fails. */
  readonly busy: string;
  readonly failed: string;
  /** Changes whenever the server answers, which outdates a failure to reach it. */
  readonly lastContact?: string;
  readonly onOpen?: () => void;
  /** True while it holds text that Esc must not throw away. */
  readonly isUnsaved?: boolean;
  readonly act: (once: Required<ChangeOptions>) => Promise<unknown>;
}

/** A button that asks first, with the focus on its field or else on the safe answer. */
export function Confirm(props: ConfirmProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  const action = useAction(async (once) => {
    await props.act(once);
    dialog.current?.close();
  });
  const { run, busy, error, mayPass, forgetError } = action;
  const [isBack, setBack] = useState(false);
  useEffect(() => {
    if (!mayPass) return;
    forgetError();
    setBack(true);
  }, [props.lastContact]);
  const [isHeld, setHeld] = useState(false);
  // The key is stopped, and not the dialog's cancel event: a browser lets a page refuse that only once.
  function holdOpen(event: KeyboardEvent): void {
    if (event.key !== "Escape" || !props.isUnsaved) return;
    event.preventDefault();
    setHeld(true);
  }
  const open = (): void => {
    forgetError();
    setBack(false);
    setHeld(false);
    props.onOpen?.();
    dialog.current?.showModal();
  };
  return (
    <div>
      <button type="button" class={props.kind} aria-haspopup="dialog" onClick={open}>
        {props.label}
      </button>
      <dialog
        class="card padded"
        ref={dialog}
        onKeyDown={holdOpen}
        aria-labelledby={id}
        aria-describedby={`${id}-text`}
      >
        <form class="answers" onSubmit={onSubmit(run)}>
          <h2 id={id}>{props.question}</h2>
          <div id={`${id}-text`}>{props.children}</div>
          <ChangeFailure title={props.failed} action={action} />
          {isBack && !error && !busy && <p role="status">The connection is back. Press “{props.yes}” again.</p>}
          {isHeld && <p role="status">Your text is not saved. To discard it, press “{props.no}”.</p>}
          <div class="row">
            <button type="button" onClick={() => dialog.current?.close()}>
              {props.no}
            </button>
            <button type="submit" class="primary" aria-disabled={busy}>
              {busy ? props.busy : props.yes}
            </button>
          </div>
        </form>
      </dialog>
    </div>
  );
}
