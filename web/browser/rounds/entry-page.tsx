import type { JSX } from "preact";
import { UngradedView } from "../../../judge/reports/view/ungraded-view.js";
import { AmendButtons } from "../amend-buttons.js";
import { changing, existing, judge } from "../api.js";
import { DeleteButton } from "../delete-button.js";
import { ErrorNotice } from "../error-notice.js";
import { listBehind } from "../list-place.js";
import { Loading } from "../placeholder.js";
import { usePolled } from "../records/use-polled.js";
import { EntryActions } from "./entry-actions.js";

/** For a person in a round who has no record, since nothing that they handed in could be read. */
export function EntryPage({ id }: { id: string }): JSX.Element {
  const {
    value: entry,
    error,
    retry,
  } = usePolled(
    id,
    () => existing("person", judge().getEntry(id)),
    () => false,
  );
  const back = listBehind("rounds", entry?.round);
  return (
    <>
      <div class="row actions">
        <a href={back.href}>{back.label}</a>
        {entry && (
          <>
            <EntryActions id={id} entry={entry} onChange={retry} />
            <AmendButtons {...entry} amend={(amendment) => changing().amendEntry(id, amendment).then(retry)} />
            <DeleteButton
              thing={`the row of ${entry.candidate}`}
              remove={(judge) => judge.deleteEntry(id)}
              back={back.href}
            >
              Any mark or note on it goes too.
            </DeleteButton>
          </>
        )}
      </div>
      {!entry && <h1 class="unseen">Person</h1>}
      {error && <ErrorNotice title="It could not be read" cause={error} retry={retry} />}
      {!entry && !error && <Loading />}
      {entry && <UngradedView {...entry} state={`${entry.state} · ${entry.file}`} />}
    </>
  );
}
