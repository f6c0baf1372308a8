import type { ComponentChildren, JSX } from "preact";
import { printableLine } from "../../../judge/text/printable.js";

export function Bar({ candidate, children }: { candidate?: string; children?: ComponentChildren }): JSX.Element {
  return (
    <header class="bar">
      <p>
        <strong>Coding interview</strong> {candidate && <bdi class="quiet">{printableLine(candidate)}</bdi>}
      </p>
      {children}
    </header>
  );
}

/** A screen that is one card: all but the workspace. */
export function CardScreen({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <div>
      <Bar />
      <main class="column sheet">
        <div class="card padded">
          <h1 tabindex={-1}>{title}</h1>
          {children}
        </div>
      </main>
    </div>
  );
}

/** In the reader's own time zone, which it names. */
export function localMoment(iso: string): string {
  const day = { weekday: "long", day: "numeric", month: "long" } as const;
  return new Date(iso).toLocaleString("en", { ...day, hour: "numeric", minute: "2-digit", timeZoneName: "short" });
}
