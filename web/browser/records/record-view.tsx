import type { JSX } from "hono/jsx/jsx-runtime";
import type { SubmissionView } from "../../../client/views.js";
import { OTHER } from "../../../judge/languages/other.js";
import { standingText } from "../../../judge/ranks/standing.js";
import { verdictLabels } from "../../../judge/reports/verdict-labels.js";
import { ReportView } from "../../../judge/reports/view/report-view.js";
import { AmendButtons } from "../amend-buttons.js";
import { existing, judge } from "../api.js";
import { DeleteButton } from "../delete-button.js";
import { ReportDownloads } from "../download-buttons.js";
import { ErrorNotice } from "../error-notice.js";
import { replaceSource } from "../grade/form.js";
import { lastList } from "../list-place.js";
import { Loading } from "../placeholder.js";
import { inviteAddress } from "../route.js";
import { saveFile } from "../save-file.js";
import { Progress } from "./progress.js";
import { usePolled } from "./use-polled.js";

function openInEditor({ source, language, file, candidate, task, report }: SubmissionView): void {
  if (language === OTHER) return;
  const entry = report?.entryNamed ? (report.entry ?? "") : "";
  replaceSource(
    { source, language, file, candidate, task, entry, isLanguagePicked: true },
    `Loaded a copy of ${file}.`,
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
  return (
    <>
      <div class="row actions">
        <a href={lastList("records")}>← All records</a>
        {record?.timeline && <a href={inviteAddress(id)}>Its interview, with playback</a>}
        {record && record.language !== OTHER && (
          <button type="button" class="small" onClick={() => openInEditor(record)}>
            Edit a copy
          </button>
        )}
        {record && (
          <button type="button" class="small" onClick={() => saveFile({ filename: record.file, body: record.source })}>
            Save the source
          </button>
        )}
        {record && <ReportDownloads id={id} isGraded={Boolean(report)} />}
        {record && <AmendButtons {...record} amend={(amendment) => judge().amend(id, amendment).then(retry)} />}
        {report && (
          <button type="button" class="small" onClick={() => print()}>
            Print
          </button>
        )}
        {record && (
          <DeleteButton id={id} candidate={record.candidate} isInterview={Boolean(record.timeline)} from="records" />
        )}
        {record?.standing && <small>{standingText(record.standing)}</small>}
        <span class="unseen" role="status">
          {report ? verdictLabels[report.verdict] : record?.status}
        </span>
      </div>
      {!record && <h1 class="unseen">Record</h1>}
      {error && <ErrorNotice title="The record could not be read" cause={error} retry={retry} />}
      {!record && !error && <Loading />}
      {record &&
        (report ? (
          <ReportView report={report} source={record.source} timeline={record.timeline} note={record.note} level={1} />
        ) : (
          <Progress record={record} />
        ))}
    </>
  );
}
