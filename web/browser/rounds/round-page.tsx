import type { JSX } from "preact";
import type { RoundView } from "../../../client/rounds.js";
import { weightsText } from "../../../judge/ranks/weights.js";
import type { TableRow } from "../../../judge/reports/table-row.js";
import { progressText } from "../../../judge/reports/timeline-wording.js";
import { ResultsTable } from "../../../judge/reports/view/results-table.js";
import { PassedOverList } from "../../../judge/reports/view/round-view.js";
import { SameCodeView } from "../../../judge/reports/view/same-code-view.js";
import { RANKING_RULE } from "../../../judge/reports/wording.js";
import { taskOf } from "../../../judge/tasks/catalogue.js";
import { nameMatcher } from "../../../judge/text/names.js";
import { printableLine } from "../../../judge/text/printable.js";
import { existing, judge } from "../api.js";
import { RoundDownloads } from "../download-buttons.js";
import { ErrorNotice } from "../error-notice.js";
import { TextField } from "../fields.js";
import { InviteForm } from "../invites/invite-form.js";
import { keepInAddress, ListPlace } from "../list-place.js";
import { Loading, Placeholder } from "../placeholder.js";
import { usePolled } from "../records/use-polled.js";
import { rowAddress } from "../route.js";
import { May } from "../signed-in.js";
import { AddFiles } from "./add-files.js";
import { NewLinks } from "./links.js";
import { RoundActions } from "./round-actions.js";
import { RoundWarnings } from "./warnings.js";

/** With more rows than this, they can be searched. */
const FEW_ROWS = 10;

const isWaiting = ({ record, verdict }: TableRow): boolean => record !== undefined && verdict === undefined;

function termsText({ seed, task, allowSlow, weights }: RoundView): string {
  return [
    `Asks for ${taskOf({ task }).answer}, on seed ${seed}${allowSlow ? ", with slow solutions allowed" : ""}.`,
    RANKING_RULE,
    ...(weights ? [`Weights: ${weightsText(weights)}.`] : []),
  ].join(" ");
}

function People({ round: { rows }, find }: { round: RoundView; find: string }): JSX.Element {
  const isWanted = nameMatcher(find);
  const shown = rows.filter(({ candidate, email = "", studentId = "" }) =>
    isWanted(`${candidate} ${email} ${studentId}`),
  );
  const waiting = rows.filter(isWaiting).length;
  const graded = rows.filter(({ verdict }) => verdict).length;
  const linked = shown.map((row) => ({
    ...row,
    href: rowAddress(row),
    context: [!row.verdict && row.invite && progressText(row.invite, Date.now())],
  }));
  return (
    <>
      <p class="row" role="status">
        {waiting > 0 && <progress aria-label="Graded" max={graded + waiting} value={graded} />}
        {rows.length > 0 && `Graded ${graded} of ${rows.length}.`}
      </p>
      {(rows.length > FEW_ROWS || find !== "") && (
        <TextField
          label="Find"
          type="search"
          placeholder="A part of a name, an email or a student id"
          value={find}
          onChange={(find) => keepInAddress({ find, row: "" })}
        />
      )}
      {shown.length === 0 ? (
        <Placeholder title={rows.length === 0 ? "Nobody is in this round" : "Nobody matches"} />
      ) : (
        <ListPlace>
          <ResultsTable rows={linked} />
        </ListPlace>
      )}
    </>
  );
}

export function RoundPage({ id, find }: { id: string; find: string }): JSX.Element {
  // Others may add to it, or correct it, at any time.
  const {
    value: round,
    error,
    retry,
  } = usePolled(
    id,
    () => existing("round", judge().getRound(id)),
    () => true,
  );
  return (
    <>
      <div class="row actions">
        <a href="#/rounds">← All rounds</a>
        {round && <RoundDownloads id={id} />}
        {round && <RoundActions round={round} onChange={retry} />}
      </div>
      <header class="intro">
        <h1 class={round ? undefined : "unseen"}>{printableLine(round?.name ?? "Round")}</h1>
        {round && <p>{printableLine(termsText(round))}</p>}
      </header>
      {error && <ErrorNotice title="The round could not be read" cause={error} retry={retry} />}
      {!round && !error && <Loading />}
      {round && (
        <>
          <RoundWarnings round={id} />
          <NewLinks rows={round.rows} owner={round.name} />
          <May least="interviewer">
            <AddFiles round={round} onChange={retry} />
          </May>
          <People round={round} find={find} />
          <SameCodeView pairs={round.sameCode} />
          {round.skipped.length > 0 && (
            <PassedOverList files={round.skipped.map((file) => ({ ...file, kind: "skipped" }))} />
          )}
          <May least="interviewer">
            <details class="more-people">
              <summary>Invite people to this round</summary>
              <InviteForm round={round} onMade={retry} />
            </details>
          </May>
        </>
      )}
    </>
  );
}
