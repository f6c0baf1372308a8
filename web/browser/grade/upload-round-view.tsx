import { useMemo } from "hono/jsx/dom";
import type { JSX } from "hono/jsx/jsx-runtime";
import type { Graded } from "../../../judge/reports/round.js";
import { PassedOverList, Ranking } from "../../../judge/reports/view/round-view.js";
import { RANKING_RULE } from "../../../judge/reports/wording.js";
import { printableLine } from "../../../judge/text/printable.js";
import { judge } from "../api.js";
import { useCell } from "../cell.js";
import { RoundDownloads } from "../download-buttons.js";
import { ErrorNotice } from "../error-notice.js";
import { usePolled } from "../records/use-polled.js";
import { recordAddress } from "../route.js";
import type { UploadRound } from "./upload-round.js";
import { sendRound, uploadRound } from "./upload-round.js";

interface Progress {
  readonly graded: readonly Graded[];
  readonly waiting: number;
}

/** The judge grades oldest first, so reading stops at the first that waits. `done` keeps what was read. */
async function load(done: Map<string, Graded | undefined>): Promise<Progress> {
  await sendRound();
  const { entries = [] } = uploadRound.get() ?? {};
  for (const { id = "", studentId, earlierAttempts } of entries.filter((one) => !done.has(one.id ?? ""))) {
    const record = await judge().get(id);
    if (record && !record.report) break;
    done.set(
      id,
      record?.report && { report: record.report, source: record.source, note: record.note, studentId, earlierAttempts },
    );
  }
  return { graded: [...done.values()].filter((one) => one !== undefined), waiting: entries.length - done.size };
}

function RoundOfFiles({ round: { seed, entries, passedOver } }: { round: UploadRound }): JSX.Element {
  const done = useMemo(() => new Map<string, Graded | undefined>(), []);
  const { value, error, retry } = usePolled(
    seed,
    () => load(done),
    ({ waiting }) => waiting > 0,
  );
  const { graded = [], waiting = entries.length } = value ?? {};
  const submissions = entries.flatMap(({ id, studentId, earlierAttempts }) =>
    id ? { id, studentId, earlierAttempts } : [],
  );
  const sent = submissions.length < entries.length ? `Sent ${submissions.length} of ${entries.length}.` : undefined;
  return (
    <>
      <div class="row actions">
        <a href="#/">← Grade</a>
        {waiting === 0 && (
          <RoundDownloads load={(format) => judge().roundOfSubmissions({ seed, format, submissions, passedOver })} />
        )}
      </div>
      <header class="intro">
        <h1>Round {printableLine(seed)}</h1>
        <p>{RANKING_RULE} Each report stays under Records, and this table stays until you close the tab.</p>
      </header>
      <p class="row" role="status">
        <progress aria-label="Graded" max={entries.length} value={entries.length - waiting} />
        {sent ?? `Graded ${entries.length - waiting} of ${entries.length}.`}
      </p>
      {error && <ErrorNotice title="The round could not go on" cause={error} retry={retry} />}
      {graded.length > 0 && <Ranking graded={graded} hrefOf={({ id }) => recordAddress(id)} />}
      {passedOver.length > 0 && <PassedOverList files={passedOver} />}
    </>
  );
}

export function UploadRoundView(): JSX.Element {
  const round = useCell(uploadRound);
  return round ? (
    <RoundOfFiles round={round} />
  ) : (
    <header class="intro">
      <h1>This tab has no round</h1>
      <p>
        Drop several files, a folder or a zip on <a href="#/">Grade</a>.
      </p>
    </header>
  );
}
