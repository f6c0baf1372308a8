import type { JSX } from "preact";
import type { InterviewView } from "../../../client/interview-views.js";
import { languageLabels } from "../../../judge/languages/catalogue.js";
import { clockText } from "../../../judge/reports/timeline-wording.js";
import { useCell } from "../cell.js";
import { ErrorNotice } from "../error-notice.js";
import { isTimeUp } from "./clock.js";
import type { Drafts, Saving } from "./drafts.js";
import { session } from "./session.js";

const LABELS: Readonly<Record<Saving["state"], string>> = {
  saved: "Saved",
  saving: "Saving…",
  offline: "Not saved",
  conflict: "Not saved",
  refused: "Not saved",
};

function useSaveLabel(drafts: Drafts): { text: string; tone: "neutral" | "good" | "bad" } {
  const { state } = useCell(drafts.saving);
  const { latest } = useCell(drafts.work);
  const { error } = useCell(session);
  if (error && state === "saved") return { text: "No connection", tone: "bad" };
  if (latest === undefined) return { text: "Saves as you type", tone: "neutral" };
  return { text: LABELS[state], tone: state === "saving" ? "neutral" : state === "saved" ? "good" : "bad" };
}

/** No live region: it changes with every word typed. Trouble is announced by the notice. */
export function SaveState({ drafts }: { drafts: Drafts }): JSX.Element {
  const { text, tone } = useSaveLabel(drafts);
  return <small class={`save-state ${tone}`}>{text}</small>;
}

/** Repeats trouble under the clock, on screens where the toolbar can scroll out of view. */
export function SaveAlarm({ drafts }: { drafts: Drafts }): JSX.Element {
  const { text, tone } = useSaveLabel(drafts);
  return (
    <small class="save-alarm bad" aria-hidden="true">
      {tone === "bad" ? text : ""}
    </small>
  );
}

function noticeFor(drafts: Drafts, view: InterviewView): JSX.Element | false {
  const saving = drafts.saving.get();
  const { language, latest } = drafts.work.get();
  if (isTimeUp.get() && (saving.state === "offline" || session.get().error)) {
    return (
      <div class="notice warn" role="alert">
        <p>
          <strong>The time ran out while the connection was down.</strong> Your saved code counts. This browser keeps
          anything unsaved, and hands it to your interviewer, marked as late, once this link opens again. If it was our
          server that failed, you will get the lost time back.
        </p>
      </div>
    );
  }
  if (saving.state === "refused") return <ErrorNotice title="Your code is not saved" cause={saving.cause} />;
  if (saving.state === "offline" || (saving.state !== "conflict" && session.get().error)) {
    return (
      <div class="notice warn" role="alert">
        <p>
          <strong>The connection is down.</strong> Keep working: this browser keeps your code, and saves it as soon as
          the connection is back. The clock still runs, unless it is our server that is down.
        </p>
      </div>
    );
  }
  if (saving.state === "conflict") {
    return (
      <div class="notice warn" role="alert">
        <p>
          <strong>Newer code was saved from another tab or device.</strong> Nothing here is saved until you choose.
        </p>
        <div class="row">
          <button type="button" class="small" onClick={() => drafts.takeTheirs(view)}>
            Load the newer code
          </button>
          <button type="button" class="small" onClick={() => drafts.keepMine(view)}>
            Keep this tab’s code
          </button>
        </div>
      </div>
    );
  }
  return (
    latest !== undefined &&
    latest !== language && (
      <div class="notice neutral" role="status">
        <p>
          Your {languageLabels[latest]} code is kept. If the time runs out, your code in each language is tested, and
          the best counts.
        </p>
      </div>
    )
  );
}

export function SaveNotice({ drafts, view }: { drafts: Drafts; view: InterviewView }): JSX.Element {
  useCell(drafts.saving);
  useCell(drafts.work);
  useCell(isTimeUp);
  useCell(session);
  return (
    <div>
      {view.givenBackMs !== undefined && (
        <div class="notice neutral" role="status">
          <p>Our server was down for {clockText(view.givenBackMs)}. That time has been added to your clock.</p>
        </div>
      )}
      {noticeFor(drafts, view)}
    </div>
  );
}
