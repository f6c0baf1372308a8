import { useState } from "hono/jsx/dom";
import type { JSX } from "hono/jsx/jsx-runtime";
import type { NewInvite } from "../../../client/interview-views.js";
import { isLoopback } from "../../../client/loopback.js";
import { inertText, linksCsv } from "../../../judge/reports/spreadsheet-text.js";
import { printableLine } from "../../../judge/text/printable.js";
import { keptCell, useCell } from "../cell.js";
import { saveFile } from "../save-file.js";
import { access } from "../token.js";

type Link = Pick<NewInvite, "id" | "candidate" | "email" | "url">;

/** The judge cannot tell a link again, so this tab keeps each until it is put away. */
export const newLinks = keptCell<readonly Link[]>("links", []);

/** For invites that were deleted, or have a newer link. */
export function dropLinks(ids: readonly string[]): void {
  if (ids.length > 0) newLinks.set(newLinks.get().filter(({ id }) => !ids.includes(id)));
}

access.subscribe(() => {
  const { token, refused } = access.get();
  if (token === undefined && !refused) newLinks.set([]);
});

/** For a spreadsheet, which must not take a name for a formula or for the start of a quoted cell. */
function asRows(links: readonly Link[]): string {
  return links.map(({ candidate, url }) => `${inertText(candidate).replace(/^"/, `'"`)}\t${url}\n`).join("");
}

/** All of them, or just that of one invite. */
export function NewLinks({ only }: { only?: string }): JSX.Element {
  const links = useCell(newLinks).filter(({ id }) => only === undefined || id === only);
  const [said, setSaid] = useState("");
  const copy = async (text: string, what: string): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setSaid(`Copied ${what}.`);
    } catch {
      setSaid("The browser would not copy. Select the link, and copy it by hand.");
    }
  };
  const isLocal = links.some(({ url }) => isLoopback(new URL(url).hostname));
  return (
    <div role="status" aria-atomic="false">
      {links.length > 0 && (
        <section class="card padded">
          <header class="intro">
            <h2>Links to send</h2>
            <p>Copy them now: they cannot be shown again, and whoever has one can do that interview.</p>
          </header>
          {isLocal && (
            <p class="notice warn">
              <span>
                These open on this machine only. For others, run <code>lbs serve --public-url</code>.
              </span>
            </p>
          )}
          <ul class="links">
            {links.map(({ id, candidate, url }) => (
              <li key={id}>
                <label class="field">
                  <span>{printableLine(candidate)}</span>
                  <input readonly value={url} onFocus={(event) => (event.target as HTMLInputElement).select()} />
                </label>
                <button type="button" onClick={() => copy(url, `the link of ${printableLine(candidate)}`)}>
                  Copy<span class="unseen"> the link of {printableLine(candidate)}</span>
                </button>
              </li>
            ))}
          </ul>
          <div class="row">
            {links.length > 1 && (
              <button type="button" class="small" onClick={() => copy(asRows(links), "all the names and links")}>
                Copy all, with names
              </button>
            )}
            <button
              type="button"
              class="small"
              onClick={() => saveFile({ filename: "links.csv", body: linksCsv(links) })}
            >
              Save for a mail merge
            </button>
            <button type="button" class="small" onClick={() => dropLinks(links.map(({ id }) => id))}>
              Put them away
            </button>
            <small>{said}</small>
          </div>
        </section>
      )}
    </div>
  );
}
