// The judge stores only a link's hash, so this tab keeps each new link until it is put away. It keeps nothing else of
// the person: a link is shown beside their row as that stands now, and only while it still works.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { NewLink } from "../../../client/interview-views.js";
import { isLoopback } from "../../../client/loopback.js";
import { fileNameOf } from "../../../judge/reports/file-names.js";
import { inertText, linksCsv } from "../../../judge/reports/spreadsheet-text.js";
import type { TableRow } from "../../../judge/reports/table-row.js";
import { printableLine } from "../../../judge/text/printable.js";
import { keptCell, useCell } from "../cell.js";
import { Confirm } from "../confirm.js";
import { saveFile } from "../save-file.js";
import { access } from "../token.js";

type Link = Pick<NewLink, "linkId" | "candidate" | "email" | "url">;

/** By the link's id. */
const urls = keptCell<Readonly<Record<string, string | undefined>>>("link-urls", {});

export function keepLinks(links: readonly NewLink[]): void {
  urls.set({ ...urls.get(), ...Object.fromEntries(links.map(({ linkId, url }) => [linkId, url])) });
}

async function putAway(links: readonly Link[]): Promise<void> {
  urls.set({ ...urls.get(), ...Object.fromEntries(links.map(({ linkId }) => [linkId, undefined])) });
}

access.subscribe(() => {
  const { token, refused } = access.get();
  if (token === undefined && !refused) urls.set({});
});

/** For a spreadsheet, which must not take a name for a formula or for the start of a quoted cell. */
function asRows(links: readonly Link[]): string {
  return links.map(({ candidate, url }) => `${inertText(candidate).replace(/^"/, `'"`)}\t${url}\n`).join("");
}

/** The links that this tab has for these rows. `owner` names their file. */
export function NewLinks({ rows, owner }: { rows: readonly TableRow[]; owner: string }): JSX.Element {
  const kept = useCell(urls);
  const links = rows.flatMap(({ candidate, email, invite }): Link[] => {
    const url = invite && kept[invite.linkId];
    return url ? [{ linkId: invite.linkId, candidate, email, url }] : [];
  });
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
            {links.map(({ linkId, candidate, url }) => (
              <li key={linkId}>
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
              onClick={() => saveFile({ filename: fileNameOf("links", owner, "csv"), body: linksCsv(links) })}
            >
              Save for a mail merge
            </button>
            <Confirm
              label="Put them away"
              kind="small"
              question="Put these links away?"
              yes="Put them away for good"
              no="Keep them"
              busy="Putting them away…"
              failed="They were not put away"
              act={() => putAway(links)}
            >
              <p>
                They go on working, but cannot be shown again. Anyone whose link you have not sent will need a new one.
              </p>
            </Confirm>
            <small>{said}</small>
          </div>
        </section>
      )}
    </div>
  );
}
