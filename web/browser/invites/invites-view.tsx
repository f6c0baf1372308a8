import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { InviteQuery } from "../../../client/interview-views.js";
import { statusLabels } from "../../../judge/reports/timeline-wording.js";
import { filled, judge, newest } from "../api.js";
import { ErrorNotice } from "../error-notice.js";
import { onSubmit, SelectField, TextField } from "../fields.js";
import { ListPlace, LoadOlder, listAddress, shownCount } from "../list-place.js";
import { Loading, Placeholder } from "../placeholder.js";
import { usePolled } from "../records/use-polled.js";
import { May } from "../signed-in.js";
import { taskLabels } from "../task-labels.js";
import { InviteForm } from "./invite-form.js";
import { InviteTable } from "./invite-table.js";

type Filter = Readonly<Record<"name" | "status" | "task", string>>;

function Filters({ filter }: { filter: Filter }): JSX.Element {
  const [name, setName] = useState(filter.name);
  useEffect(() => setName(filter.name), [filter.name]);
  const apply = (changes: Partial<Filter>): void => {
    location.hash = listAddress("invites", { ...filter, name: name.trim(), ...changes });
  };
  return (
    <form class="filters two" onSubmit={onSubmit(() => apply({}))}>
      <TextField label="Find" type="search" placeholder="A part of the name or email" value={name} onChange={setName} />
      <SelectField<string>
        label="Status"
        value={filter.status}
        options={{ "": "Any", ...statusLabels }}
        onChange={(status) => apply({ status })}
      />
      <SelectField<string>
        label="Task"
        value={filter.task}
        options={{ "": "Any", ...taskLabels }}
        onChange={(task) => apply({ task })}
      />
      <button type="submit">Filter</button>
    </form>
  );
}

export function InvitesView({ query }: { query: URLSearchParams }): JSX.Element {
  const filter = { name: query.get("name") ?? "", status: query.get("status") ?? "", task: query.get("task") ?? "" };
  const isFiltered = Object.values(filter).some(Boolean);
  const count = shownCount();
  const { value, error, stale, retry } = usePolled(
    JSON.stringify([filter, count]),
    () => newest(count, (paging) => judge().listInvites({ ...(filled(filter) as InviteQuery), ...paging })),
    () => true,
  );
  return (
    <>
      <header class="intro">
        <h1>Invites</h1>
        <p>Each candidate gets a link to one timed interview. The people in one round are ranked together.</p>
      </header>
      <May least="interviewer">
        <InviteForm />
      </May>
      {(isFiltered || Boolean(value?.items.length)) && <Filters filter={filter} />}
      {error && <ErrorNotice title="The invites could not be read" cause={error} retry={retry} />}
      {!value && !error && <Loading />}
      {value?.items.length === 0 &&
        (isFiltered ? (
          <Placeholder title="No invite matches" />
        ) : (
          <Placeholder title="No invites yet">Name a candidate above.</Placeholder>
        ))}
      {value && value.items.length > 0 && (
        <ListPlace>
          <InviteTable invites={value.items} />
        </ListPlace>
      )}
      {value?.next && <LoadOlder things="invites" isBusy={stale} />}
    </>
  );
}
