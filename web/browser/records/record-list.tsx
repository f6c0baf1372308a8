import type { JSX } from "hono/jsx/jsx-runtime";
import type { SubmissionQuery } from "../../../client/views.js";
import { ResultsTable } from "../../../judge/reports/view/results-table.js";
import { formatCount } from "../../../judge/text/quantities.js";
import { filled, judge, newest } from "../api.js";
import { useCell } from "../cell.js";
import { ErrorNotice } from "../error-notice.js";
import { ListPlace, LoadOlder, shownCount } from "../list-place.js";
import { Loading, Placeholder } from "../placeholder.js";
import { recordAddress, route } from "../route.js";
import { Comparison } from "./comparison.js";
import type { Filter } from "./filters.js";
import { usePolled } from "./use-polled.js";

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

export function RecordList({ filter, compare }: { filter: Filter; compare: boolean }): JSX.Element {
  useCell(route);
  const count = shownCount();
  const { candidate: name, ...others } = filter;
  const { value, error, stale, retry } = usePolled(
    String(count),
    () => newest(count, (paging) => judge().list({ ...(filled({ name, ...others }) as SubmissionQuery), ...paging })),
    ({ items }) => items.some(({ status }) => status !== "done"),
  );
  const rows = value?.items.map((item) => ({ ...item, href: recordAddress(item.id) })) ?? [];
  return (
    <>
      {error && <ErrorNotice title="The records could not be read" cause={error} retry={retry} />}
      {!value && !error && <Loading />}
      {value && rows.length === 0 && <Nothing filter={filter} />}
      {rows.length > 0 && (
        <ListPlace>
          {compare ? <Comparison reports={rows.flatMap(({ report }) => report ?? [])} /> : <ResultsTable rows={rows} />}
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
