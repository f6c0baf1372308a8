import type { JSX } from "hono/jsx/jsx-runtime";
import { printableLine } from "../../text/printable.js";
import { type ComparedFile, describeSameCode, type SameCode } from "../same-code/find.js";
import { SourceListing } from "./source-listing.js";

interface SameCodeProps {
  /** The list that `findSameCode` was given. */
  readonly files: readonly ComparedFile[];
  readonly matches: readonly SameCode[];
}

/** Each pair side by side. Of many copies of one file, each is shown once, beside the first that it matches. */
export function SameCodeView({ files, matches }: SameCodeProps): JSX.Element | null {
  const shown = new Map(matches.toReversed().map((match) => [match.second, match]));
  if (shown.size === 0) return null;
  return (
    <section class="card padded same-code" id="same-code">
      <h2>Same code</h2>
      <p class="quiet">People who work alone can write the same solution to this problem. A match changes no score.</p>
      {[...shown.values()].reverse().map((match, i) => {
        const pair = [files[match.first], files[match.second]] as ComparedFile[];
        return (
          <details open={i === 0}>
            <summary>{pair.map(({ candidate }) => printableLine(candidate)).join(" and ")}</summary>
            <p>{printableLine(describeSameCode(match))}</p>
            <div class="side-by-side">
              {pair.map(({ candidate, source, language }) => (
                <figure>
                  <figcaption>{printableLine(candidate)}</figcaption>
                  <SourceListing source={source} language={language} />
                </figure>
              ))}
            </div>
          </details>
        );
      })}
    </section>
  );
}
