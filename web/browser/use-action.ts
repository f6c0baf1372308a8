import { useRef, useState } from "hono/jsx/dom";
import { failureText, isTransient } from "./failure.js";

export interface Action {
  /** Does nothing while an earlier run is still going. */
  run(): void;
  readonly busy: boolean;
  /** Why the last run failed. */
  readonly error?: string;
  /** Whether that was for want of an answer, or another cause that may pass. */
  readonly mayPass?: boolean;
  forgetError(): void;
}

export function useAction(act: () => Promise<void>): Action {
  const [state, setState] = useState<Omit<Action, "run" | "forgetError">>({ busy: false });
  const running = useRef(false);
  const run = async (): Promise<void> => {
    if (running.current) return;
    running.current = true;
    setState({ busy: true });
    const failure = await act().then(
      () => undefined,
      (error) => ({ error: failureText(error), mayPass: isTransient(error) }),
    );
    running.current = false;
    setState({ busy: false, ...failure });
  };
  return { ...state, run, forgetError: () => setState({ busy: running.current }) };
}
