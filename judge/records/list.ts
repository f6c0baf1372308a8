import type { TaskId } from "../tasks/catalogue.js";
import { taskOf } from "../tasks/catalogue.js";
import type { GradingRecord, ListQuery, Page, Store } from "./store.js";

/** No index holds the task, so a page is read again this often to fill it, and may then end short. */
const READS_PER_PAGE = 20;

/** As `store.list`, with a filter by task. */
export async function listRecords(
  store: Store,
  { task, ...query }: ListQuery & { readonly task?: TaskId },
): Promise<Page> {
  if (task === undefined) return store.list(query);
  const records: GradingRecord[] = [];
  let next = query.cursor;
  for (let reads = 0; reads < READS_PER_PAGE && records.length < query.limit; reads++) {
    const page = await store.list({ ...query, limit: query.limit - records.length, cursor: next });
    records.push(...page.records.filter(({ submission }) => taskOf(submission).id === task));
    next = page.next;
    if (next === undefined) break;
  }
  return { records, next };
}
