import { useState } from "hono/jsx/dom";
import type { JSX } from "hono/jsx/jsx-runtime";
import { judge, newest } from "../api.js";
import { ErrorNotice } from "../error-notice.js";
import { Loading, Placeholder } from "../placeholder.js";
import { usePolled } from "../records/use-polled.js";
import { InviteForm } from "./invite-form.js";
import { InviteTable, isUnderWay } from "./invite-table.js";
import { NewLinks } from "./new-links.js";

const PAGE_SIZE = 50;

export function InvitesView(): JSX.Element {
  const [count, setCount] = useState(PAGE_SIZE);
  const { value, error, stale, retry } = usePolled(
    String(count),
    () => newest(count, judge().listInvites),
    ({ items }) => items.some(isUnderWay),
  );
  return (
    <>
      <header class="intro">
        <h1>Invites</h1>
        <p>Each candidate gets a link to one timed interview. Those on one seed rank as a round.</p>
      </header>
      <InviteForm onMade={retry} />
      <NewLinks />
      {error && <ErrorNotice title="The invites could not be read" cause={error} retry={retry} />}
      {!value && !error && <Loading />}
      {value?.items.length === 0 && <Placeholder title="No invites yet">Name a candidate above.</Placeholder>}
      {value && value.items.length > 0 && <InviteTable invites={value.items} />}
      {value?.next && (
        <button type="button" aria-disabled={String(stale)} onClick={() => stale || setCount(count + PAGE_SIZE)}>
          Load older invites
        </button>
      )}
    </>
  );
}
