import type { JSX } from "preact";
import type { SubmissionView } from "../../../client/views.js";
import { OTHER } from "../../../judge/languages/other.js";
import { standingText } from "../../../judge/ranks/standing.js";
import { notesText } from "../../../judge/reports/notes.js";
import { verdictLabels } from "../../../judge/reports/verdict-labels.js";
import { ReportView } from "../../../judge/reports/view/report-view.js";
import { AmendButtons } from "../amend-buttons.js";
import { changing, existing, judge } from "../api.js";
import { DeleteButton, INTERVIEW_PARTS } from "../delete-button.js";
import { ReportDownloads } from "../download-buttons.js";
import { ErrorNotice } from "../error-notice.js";
import { replaceSource } from "../grade/form.js";
import { listBehind } from "../list-place.js";
import { Loading } from "../placeholder.js";
import { EntryActions, useEntry } from "../rounds/entry-actions.js";
import { inviteAddress, recordAddress } from "../route.js";
import { saveFile } from "../save-file.js";
import { May } from "../signed-in.js";
import { Progress } from "./progress.js";
import { usePolled } from "./use-polled.js";

function openInEditor({ source, language, file, candidate, task, seed = "", report }: SubmissionView): void {
  if (language === OTHER) return;
  const entry = report?.entryNamed ? (report.entry ?? "") : "";
  const terms = { task, seed, suiteVersion: report?.suiteVersion, allowSlow: report?.allowSlow ?? false };
  replaceSource(
    { source, language, file, candidate, entry, ...terms, isLanguagePicked: true },
    `Loaded a copy of ${file}, with its seed and terms.`,
  );
  location.hash = "#/";
}

export function RecordView({ id }: { id: string }): JSX.Element {
  const {
    value: record,
    error,
    retry,
  } = usePolled(
    id,
    () => existing("record", judge().get(id)),
    // It may be renamed or deleted from elsewhere.
    () => true,
  );
  const report = record?.report;
  const { entry, reload } = useEntry(id, [record?.status, record?.counted, record?.round]);
  const back = listBehind("records", record?.round);
  const other = entry?.record !== id && report ? entry?.record : undefined;
  function refresh(): void {
    retry();
    reload();
  }
  return (
    <>
      <div class="row actions">
        <a href={back.href}>{back.label}</a>
        {entry?.invite && <a href={inviteAddress(entry.invite.id)}>Its interview, with playback</a>}
        {record && entry && <EntryActions id={id} entry={entry} report={report} onChange={refresh} />}
        <May least="interviewer">
          {record && record.language !== OTHER && !record.files && (
            <button type="button" class="small" onClick={() => openInEditor(record)}>
              Edit a copy
            </button>
          )}
        </May>
        {record && (
          <button type="button" class="small" onClick={() => saveFile({ filename: record.file, body: record.source })}>
            Save the source
          </button>
        )}
        {record && <ReportDownloads id={id} isGraded={Boolean(report)} />}
        {record && <AmendButtons {...record} amend={(amendment) => changing().amend(id, amendment).then(refresh)} />}
        {report && (
          <button type="button" class="small" onClick={() => print()}>
            Print
          </button>
        )}
        {record && (
          <DeleteButton
            thing={`this ${record.timeline ? "interview" : "record"} of ${record.candidate}`}
            remove={(judge) => judge.delete(id)}
            back={back.href}
          >
            {record.timeline
              ? INTERVIEW_PARTS
              : "Its source, notes and report go, with any copy that was rejudged from it."}
          </DeleteButton>
        )}
        {record?.standing && <small>{standingText(record.standing)}</small>}
        <span class="unseen" role="status">
          {report ? verdictLabels[report.verdict] : record?.status}
        </span>
      </div>
      {!record && <h1 class="unseen">Record</h1>}
      {error && <ErrorNotice title="The record could not be read" cause={error} retry={retry} />}
      {!record && !error && <Loading />}
      {other && (
        <p class="notice neutral">
          <span>
            This is not the result that counts. <a href={recordAddress(other)}>See the one that does</a>.
          </span>
        </p>
      )}
      {record &&
        (report ? (
          <ReportView
            {...record}
            note={notesText(record.notes)}
            report={report}
            sameAs={entry?.sameAs}
            remarks={other ? [] : entry?.remarks}
            level={1}
          />
        ) : (
          <Progress record={record} />
        ))}
    </>
  );
}
