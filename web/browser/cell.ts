import { useLayoutEffect, useState } from "preact/hooks";

/** A value that outlives the views that show it. */
export interface Cell<T> {
  get(): T;
  set(value: T): void;
  subscribe(listener: () => void): () => void;
}

export function cell<T>(initial: T): Cell<T> {
  let current = initial;
  const listeners = new Set<() => void>();
  return {
    get: () => current,
    set(value) {
      current = value;
      for (const listener of [...listeners]) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** A cell that also survives a reload of this tab, where the browser allows storage. */
export function keptCell<T>(name: string, initial: T): Cell<T> {
  const key = `lbs-judge.${name}`;
  const kept = cell(initial);
  try {
    const stored = sessionStorage.getItem(key);
    if (stored !== null) kept.set(JSON.parse(stored));
  } catch {
    // Storage is turned off, so the value starts afresh.
  }
  kept.subscribe(() => {
    try {
      sessionStorage.setItem(key, JSON.stringify(kept.get()));
    } catch {
      // Storage is off or full, so the value lasts until the next reload.
    }
  });
  return kept;
}

/** The cell's value. The calling view is drawn again when it changes. */
export function useCell<T>({ subscribe, get }: Cell<T>): T {
  const value = get();
  const [, setChanges] = useState(0);
  useLayoutEffect(() => {
    const redraw = (): void => setChanges((changes) => changes + 1);
    // It may have changed while this view and those in it were drawn.
    if (get() !== value) redraw();
    return subscribe(redraw);
  }, [subscribe]);
  return value;
}
