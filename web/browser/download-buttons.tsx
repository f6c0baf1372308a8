import type { JSX } from "preact";
import type { Download } from "../../client/connection.js";
import type { RoundFormat } from "../../client/rounds.js";
import { judge } from "./api.js";
import { ErrorNotice } from "./error-notice.js";
import { saveFile } from "./save-file.js";
import { useAction } from "./use-action.js";

function DownloadButton({ label, load }: { label: string; load: () => Promise<Download> }): JSX.Element {
  const { run, busy, error } = useAction(async () => saveFile(await load()));
  return (
    <>
      <button type="button" class="small" aria-disabled={busy} onClick={run}>
        {label}
      </button>
      {error && <ErrorNotice title="It was not saved" cause={error} />}
    </>
  );
}

const ROUND_FILES = { html: "Save as HTML", csv: "Save as CSV", junit: "Save as JUnit", feedback: "Save all feedback" };

export function RoundDownloads({ id }: { id: string }): JSX.Element {
  return (
    <>
      {Object.entries(ROUND_FILES).map(([format, label]) => (
        <DownloadButton label={label} load={() => judge().roundFile(id, format as RoundFormat)} />
      ))}
    </>
  );
}

export function ReportDownloads({ id, isGraded }: { id: string; isGraded: boolean }): JSX.Element {
  return (
    <>
      <DownloadButton label="Save as HTML" load={() => judge().reportFile(id)} />
      {isGraded && <DownloadButton label="Save feedback" load={() => judge().reportFile(id, { feedback: true })} />}
    </>
  );
}
