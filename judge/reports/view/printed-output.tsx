import type { JSX } from "preact";
import { clipped, printable } from "../../text/printable.js";

/** Enough to see what a submission prints: a debugging line in a loop goes on for pages. */
const SHOWN_LINES = 12;
const SHOWN_LENGTH = 1000;

export function PrintedOutput({ output }: { output: string }): JSX.Element {
  const text = printable(output).trimEnd();
  const start = clipped(text.split("\n", SHOWN_LINES).join("\n"), SHOWN_LENGTH);
  return (
    <>
      <pre class="block">
        <samp>{start}</samp>
      </pre>
      {start !== text && (
        <details>
          <summary>All the output that was kept</summary>
          <pre class="block">
            <samp>{text}</samp>
          </pre>
        </details>
      )}
    </>
  );
}
