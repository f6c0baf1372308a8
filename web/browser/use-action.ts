import { useRef, useState } from "hono/jsx/dom";
import { failureText } from "./failure.js";

export interface Action {
  /** Does nothing while an earlier run is still going. */
  run(): void;
  readonly busy: boolean;
  /** Why the last run failed. */
  readonly error?: string;
}

export function useAction(act: () => Promise<void>): Action {
  const [state, setState] = useState<Omit<Action, "run">>({ busy: false });
  const running = useRef(false);
  const run = async (): Promise<void> => {
    if (running.current) return;
    running.current = true;
    setState({ busy: true });
    const error = await act().then(() => undefined, failureText);
    running.current = false;
    setState({ busy: false, error });
  };
  return { ...state, run };
}
