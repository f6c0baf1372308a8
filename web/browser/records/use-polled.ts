import { useEffect, useState } from "preact/hooks";
import { Missing } from "../api.js";
import { failureText, isTransient } from "../failure.js";

/** Most gradings end within a few seconds; a long queue should not be asked as often. */
const FIRST_WAIT_MS = 200;
const LONGEST_WAIT_MS = 5000;
const SLOWDOWN = 1.2;

export interface Polled<T> {
  /** The last that was loaded, kept through a failure unless it was deleted. */
  readonly value?: T;
  readonly error?: string;
  /** Whether `value` is still that of an earlier subject. */
  readonly stale: boolean;
  retry(): void;
}

/** Loads anew whenever `subject` changes, and again while the value is `pending` or a failure may pass. A hidden tab waits. */
export function usePolled<T>(subject: string, load: () => Promise<T>, pending: (value: T) => boolean): Polled<T> {
  const [state, setState] = useState<{ subject?: string; value?: T; error?: string }>({});
  const [tries, setTries] = useState(0);
  useEffect(() => {
    let wanted = true;
    const poll = async (waitMs: number): Promise<void> => {
      if (!wanted) return;
      if (document.hidden && waitMs > FIRST_WAIT_MS) return void setTimeout(poll, FIRST_WAIT_MS, waitMs);
      let again: boolean;
      try {
        const value = await load();
        if (wanted) setState({ subject, value });
        again = pending(value);
      } catch (error) {
        if (wanted) setState((last) => ({ ...(error instanceof Missing ? {} : last), error: failureText(error) }));
        again = isTransient(error);
      }
      if (again) setTimeout(poll, waitMs, Math.min(LONGEST_WAIT_MS, waitMs * SLOWDOWN));
    };
    poll(FIRST_WAIT_MS);
    return () => {
      wanted = false;
    };
  }, [subject, tries]);
  return { ...state, stale: state.subject !== subject, retry: () => setTries(tries + 1) };
}
