import type { JSX } from "preact";
import { printableLine } from "../../text/printable.js";
import type { Evidence } from "../same-code/evidence.js";
import { SourceListing } from "./source-listing.js";

/** Each pair with its reason, and side by side unless both files are shown above it. */
export function SameCodeView({ pairs }: { pairs: readonly Evidence[] }): JSX.Element | null {
  if (pairs.length === 0) return null;
  return (
    <section class="card padded same-code" id="same-code">
      <h2>Same code</h2>
      <p class="quiet">People who work alone can write the same solution to this problem. A match changes no score.</p>
      {pairs.map(({ candidates, text, files }, i) => (
        <div class="pair">
          <p>
            <strong>{printableLine(candidates.join(" and "))}.</strong> {printableLine(text)}
          </p>
          {files && (
            <details open={i === 0}>
              <summary>Their code, side by side</summary>
              <div class="side-by-side">
                {files.map(({ candidate, source, language }) => (
                  <figure>
                    <figcaption>{printableLine(candidate)}</figcaption>
                    <SourceListing source={source} language={language} />
                  </figure>
                ))}
              </div>
            </details>
          )}
        </div>
      ))}
    </section>
  );
}
