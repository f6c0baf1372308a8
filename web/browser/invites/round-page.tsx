import { useMemo } from "hono/jsx/dom";
import type { JSX } from "hono/jsx/jsx-runtime";
import type { InviteSummary, InviteView } from "../../../client/interview-views.js";
import { roundOf } from "../../../client/round.js";
import type { Round } from "../../../judge/reports/round.js";
import { Ranking } from "../../../judge/reports/view/round-view.js";
import { RANKING_RULE } from "../../../judge/reports/wording.js";
import type { TaskId } from "../../../judge/tasks/catalogue.js";
import { DEFAULT_TASK } from "../../../judge/tasks/catalogue.js";
import { printableLine } from "../../../judge/text/printable.js";
import { judge, newest } from "../api.js";
import { RoundDownloads } from "../download-buttons.js";
import { ErrorNotice } from "../error-notice.js";
import { ListPlace } from "../list-place.js";
import { Loading, Placeholder } from "../placeholder.js";
import { usePolled } from "../records/use-polled.js";
import { inviteAddress } from "../route.js";
import { InviteTable } from "./invite-table.js";

/** Graded invites, each read again only when its summary has changed. */
type Read = Map<string, InviteView | undefined>;

async function load(seed: string, task: TaskId, read: Read): Promise<{ round: Round; others: InviteSummary[] }> {
  const { items } = await newest(Number.POSITIVE_INFINITY, (paging) => judge().listInvites({ seed, task, ...paging }));
  const views: (InviteView | undefined)[] = [];
  for (const summary of items.filter(({ verdict }) => verdict)) {
    const key = JSON.stringify(summary);
    if (!read.has(key)) read.set(key, await judge().getInvite(summary.id));
    views.push(read.get(key));
  }
  return {
    round: roundOf(
      seed,
      views.filter((view) => view !== undefined),
    ),
    others: items.filter(({ verdict }) => !verdict),
  };
}

export function RoundPage({ seed, task }: { seed: string; task: TaskId }): JSX.Element {
  const read = useMemo((): Read => new Map(), []);
  const { value, error, retry } = usePolled(
    seed,
    () => load(seed, task, read),
    () => true,
  );
  const graded = value?.round.graded ?? [];
  return (
    <>
      <div class="row actions">
        <a href="#/invites">← All invites</a>
        {value && <RoundDownloads load={(format) => judge().round(seed, format, task)} />}
      </div>
      <header class="intro">
        <h1>
          Round {printableLine(seed)}
          {task !== DEFAULT_TASK && `, ${printableLine(task)} task`}
        </h1>
        <p>{RANKING_RULE} Minutes, runs, pastes and matches change no rank.</p>
      </header>
      {error && <ErrorNotice title="The round could not be read" cause={error} retry={retry} />}
      {!value && !error && <Loading />}
      {value && graded.length === 0 && <Placeholder title="Nobody on this seed has been graded yet" />}
      {graded.length > 0 && (
        <ListPlace>
          <Ranking graded={graded} hrefOf={({ id }) => inviteAddress(id)} />
        </ListPlace>
      )}
      {value && value.others.length > 0 && <h2>Not ranked</h2>}
      {value && value.others.length > 0 && <InviteTable invites={value.others} />}
    </>
  );
}
