import type { JSX } from "preact";
import type { SubmissionQuery, SubmissionSummary } from "../../../client/views.js";
import { gradedRow } from "../../../judge/reports/table-row.js";
import { momentLabel } from "../../../judge/reports/view/labels.js";
import { type LinkedRow, ResultsTable } from "../../../judge/reports/view/results-table.js";
import { DEFAULT_TASK, taskOf } from "../../../judge/tasks/catalogue.js";
import { formatCount } from "../../../judge/text/quantities.js";
import { filled, judge, newest } from "../api.js";
import { useCell } from "../cell.js";
import { ErrorNotice } from "../error-notice.js";
import { ListPlace, LoadOlder, shownCount } from "../list-place.js";
import { Loading, Placeholder } from "../placeholder.js";
import { recordAddress, route } from "../route.js";
import type { Filter } from "./filters.js";
import { usePolled } from "./use-polled.js";

function rowOf({
  id,
  status,
  createdAt,
  candidate,
  file,
  language,
  task,
  report,
  counted,
  round,
}: SubmissionSummary): LinkedRow {
  const waiting = { candidate, file, language, state: status === "queued" ? "Queued" : "Grading" };
  const context = [
    taskOf({ task }).id !== DEFAULT_TASK && `${task} task`,
    round && `round ${round.name}`,
    momentLabel(createdAt),
  ];
  return { ...(report ? gradedRow({ report, counted }) : waiting), href: recordAddress(id), context };
}

function Nothing({ filter }: { filter: Filter }): JSX.Element {
  return Object.values(filter).some(Boolean) ? (
    <Placeholder title="No record matches">
      <a href="#/records">Clear the filters</a> to see them all.
    </Placeholder>
  ) : (
    <Placeholder title="No records yet">
      <a href="#/">Grade a solution</a>, and it will be listed here.
    </Placeholder>
  );
}

export function RecordList({ filter }: { filter: Filter }): JSX.Element {
  useCell(route);
  const count = shownCount();
  const { candidate: name, ...others } = filter;
  const { value, error, stale, retry } = usePolled(
    String(count),
    () => newest(count, (paging) => judge().list({ ...(filled({ name, ...others }) as SubmissionQuery), ...paging })),
    ({ items }) => items.some(({ status }) => status !== "done"),
  );
  const rows = value?.items.map(rowOf) ?? [];
  return (
    <>
      {error && <ErrorNotice title="The records could not be read" cause={error} retry={retry} />}
      {!value && !error && <Loading />}
      {value && rows.length === 0 && <Nothing filter={filter} />}
      {rows.length > 0 && (
        <ListPlace>
          <ResultsTable rows={rows} />
        </ListPlace>
      )}
      {rows.length > 0 && (
        <div class="row actions">
          <small role="status">
            {value?.next ? "The newest " : ""}
            {formatCount(rows.length)} {rows.length === 1 ? "record" : "records"}
          </small>
          {value?.next && <LoadOlder things="records" isBusy={stale} />}
        </div>
      )}
    </>
  );
}
