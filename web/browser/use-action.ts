import { useRef, useState } from "preact/hooks";
import { type ChangeOptions, randomKey } from "../../client/connection.js";
import { failureText, isTransient, mayHaveWorked } from "./failure.js";

export interface Action {
  /** Does nothing while an earlier run is still going. */
  run(): void;
  readonly busy: boolean;
  /** Why the last run failed. */
  readonly error?: string;
  /** Whether that was for want of an answer, or another cause that may pass. */
  readonly mayPass?: boolean;
  /** Whether the change may have been made all the same. */
  readonly isUnknown?: boolean;
  forgetError(): void;
}

/** `act` is given the same key until a run has had an answer, so that trying again makes its change once. */
export function useAction(act: (once: Required<ChangeOptions>) => Promise<void>): Action {
  const [state, setState] = useState<Omit<Action, "run" | "forgetError">>({ busy: false });
  const running = useRef(false);
  const unanswered = useRef<string | undefined>(undefined);
  const run = async (): Promise<void> => {
    if (running.current) return;
    running.current = true;
    setState({ busy: true });
    const [wasUnknown, idempotencyKey] = [Boolean(unanswered.current), unanswered.current ?? randomKey()];
    const failure = await act({ idempotencyKey }).then(
      () => undefined,
      (error) => {
        const mayPass = isTransient(error);
        return { error: failureText(error), mayPass, isUnknown: mayHaveWorked(error) || (wasUnknown && mayPass) };
      },
    );
    unanswered.current = failure?.isUnknown ? idempotencyKey : undefined;
    running.current = false;
    setState({ busy: false, ...failure });
  };
  return { ...state, run, forgetError: () => setState({ busy: running.current }) };
}
