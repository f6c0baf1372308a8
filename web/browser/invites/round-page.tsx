import type { JSX } from "hono/jsx/jsx-runtime";
import type { InviteSummary, InviteView } from "../../../client/interview-views.js";
import { roundOf } from "../../../client/round.js";
import { ranked } from "../../../judge/ranks/rank.js";
import type { Round } from "../../../judge/reports/round.js";
import { ResultsTable } from "../../../judge/reports/view/results-table.js";
import { printableLine } from "../../../judge/text/printable.js";
import { judge, newest } from "../api.js";
import { ErrorNotice } from "../error-notice.js";
import { Loading, Placeholder } from "../placeholder.js";
import { usePolled } from "../records/use-polled.js";
import { saveFile } from "../save-file.js";
import { useAction } from "../use-action.js";
import { InviteTable, isUnderWay } from "./invite-table.js";

/** A graded invite never changes, so it is read once. */
const graded = new Map<string, InviteView | undefined>();

async function load(seed: string): Promise<{ round: Round; others: InviteSummary[] }> {
  const { items } = await newest(Number.POSITIVE_INFINITY, (paging) => judge().listInvites({ seed, ...paging }));
  for (const { id, verdict } of items) if (verdict && !graded.has(id)) graded.set(id, await judge().getInvite(id));
  const views = items.flatMap(({ id }) => graded.get(id) ?? []);
  return { round: roundOf(seed, views), others: items.filter(({ verdict }) => !verdict) };
}

export function RoundPage({ seed }: { seed: string }): JSX.Element {
  const { value, error, retry } = usePolled(
    seed,
    () => load(seed),
    ({ others }) => others.some(isUnderWay),
  );
  const downloads = {
    HTML: useAction(async () => saveFile(await judge().round(seed, "html"))),
    CSV: useAction(async () => saveFile(await judge().round(seed, "csv"))),
  };
  const failure = downloads.HTML.error ?? downloads.CSV.error;
  const rows = ranked(value?.round.graded ?? []).map(({ report, rank }) => ({
    ...report,
    report,
    rank,
    status: "done" as const,
    href: `#/invites/${report.id}`,
  }));
  return (
    <>
      <div class="row actions">
        <a href="#/invites">← All invites</a>
        {rows.length > 0 &&
          Object.entries(downloads).map(([label, { run, busy }]) => (
            <button type="button" class="small" aria-disabled={String(busy)} onClick={run}>
              Save as {label}
            </button>
          ))}
      </div>
      <h1>Round {printableLine(seed)}</h1>
      {failure && <ErrorNotice title="The round was not saved" cause={failure} />}
      {error && <ErrorNotice title="The round could not be read" cause={error} retry={retry} />}
      {!value && !error && <Loading />}
      {value && rows.length === 0 && <Placeholder title="Nobody on this seed has been graded yet" />}
      {rows.length > 0 && <ResultsTable rows={rows} />}
      {value && value.others.length > 0 && <h2>Not ranked</h2>}
      {value && value.others.length > 0 && <InviteTable invites={value.others} />}
    </>
  );
}
