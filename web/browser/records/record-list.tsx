import { useState } from "hono/jsx/dom";
import type { JSX } from "hono/jsx/jsx-runtime";
import type { SubmissionQuery } from "../../../client/views.js";
import { ResultsTable } from "../../../judge/reports/view/results-table.js";
import { formatCount } from "../../../judge/text/quantities.js";
import { filled, judge, newest } from "../api.js";
import { ErrorNotice } from "../error-notice.js";
import { Loading, Placeholder } from "../placeholder.js";
import { recordAddress } from "../route.js";
import { Comparison } from "./comparison.js";
import type { Filter } from "./filters.js";
import { usePolled } from "./use-polled.js";

const PAGE_SIZE = 50;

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
  const [count, setCount] = useState(PAGE_SIZE);
  const { value, error, stale, retry } = usePolled(
    String(count),
    () => newest(count, (paging) => judge().list({ ...(filled(filter) as SubmissionQuery), ...paging })),
    ({ items }) => items.some(({ status }) => status !== "done"),
  );
  const rows = value?.items.map((item) => ({ ...item, href: recordAddress(item.id) })) ?? [];
  return (
    <>
      {error && <ErrorNotice title="The records could not be read" cause={error} retry={retry} />}
      {!value && !error && <Loading />}
      {value && rows.length === 0 && <Nothing filter={filter} />}
      {rows.length > 0 &&
        (compare ? <Comparison reports={rows.flatMap(({ report }) => report ?? [])} /> : <ResultsTable rows={rows} />)}
      {rows.length > 0 && (
        <div class="row actions">
          <small role="status">
            {value?.next ? "The newest " : ""}
            {formatCount(rows.length)} {rows.length === 1 ? "record" : "records"}
          </small>
          {value?.next && (
            <button type="button" aria-disabled={String(stale)} onClick={() => stale || setCount(count + PAGE_SIZE)}>
              Load older records
            </button>
          )}
        </div>
      )}
    </>
  );
}
