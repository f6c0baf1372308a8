import type { JSX } from "hono/jsx/jsx-runtime";
import type { SubmissionView } from "../../../client/views.js";
import { OTHER } from "../../../judge/languages/other.js";
import { standingText } from "../../../judge/ranks/standing.js";
import { ReportView } from "../../../judge/reports/view/report-view.js";
import { verdictLabels } from "../../../judge/reports/wording.js";
import { existing, judge } from "../api.js";
import { DeleteButton } from "../delete-button.js";
import { ErrorNotice } from "../error-notice.js";
import { replaceSource } from "../grade/form.js";
import { Loading } from "../placeholder.js";
import { saveFile } from "../save-file.js";
import { Progress } from "./progress.js";
import { usePolled } from "./use-polled.js";

function openInEditor({ source, language, file, candidate, report }: SubmissionView): void {
  if (language === OTHER) return;
  const entry = report?.entryNamed ? (report.entry ?? "") : "";
  replaceSource({ source, language, file, candidate, entry }, `Loaded a copy of ${file}.`);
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
    ({ status }) => status !== "done",
  );
  const report = record?.report;
  const remove = async (): Promise<void> => {
    await judge().delete(id);
    location.hash = "#/records";
  };
  return (
    <>
      <div class="row actions">
        <a href="#/records">← All records</a>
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
        {report && (
          <button type="button" class="small" onClick={() => print()}>
            Print
          </button>
        )}
        {record && <DeleteButton candidate={record.candidate} isInterview={Boolean(record.timeline)} act={remove} />}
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
          <ReportView report={report} source={record.source} timeline={record.timeline} level={1} />
        ) : (
          <Progress record={record} />
        ))}
    </>
  );
}
