import type { ComponentChildren, JSX } from "preact";

/** Stands where there is nothing to show, and says why. */
export function Placeholder({ title, children }: { title: string; children?: ComponentChildren }): JSX.Element {
  return (
    <div class="card placeholder" role="status">
      <strong>{title}</strong>
      {children && <p class="quiet">{children}</p>}
    </div>
  );
}

export function Loading(): JSX.Element {
  return (
    <div class="card placeholder" role="status">
      <p class="quiet">
        <span class="spinner" /> Loading…
      </p>
    </div>
  );
}
