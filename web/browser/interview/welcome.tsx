import type { JSX } from "preact";
import type { InterviewView } from "../../../client/interview-views.js";
import { MAX_RUNS, MAX_RUNS_PER_MINUTE } from "../../../judge/interviews/limits.js";
import { languageLabels } from "../../../judge/languages/catalogue.js";
import { minutesText } from "../../../judge/text/durations.js";
import { printableLine } from "../../../judge/text/printable.js";
import { ErrorNotice } from "../error-notice.js";
import { useAction } from "../use-action.js";
import { api } from "./api.js";
import { CardScreen, localMoment } from "./frame.js";
import { adopt, afterRefresh } from "./session.js";

export function Welcome({ view }: { view: InterviewView }): JSX.Element {
  const { candidate, minutes, expiresAt, dueAt, languages, showVerdict } = view;
  const untilDue = dueAt ? Math.floor((Date.parse(dueAt) - Date.parse(view.now)) / 60_000) : minutes;
  const { run, busy, error } = useAction(() => adopt(api.start()).catch(afterRefresh));
  return (
    <CardScreen title={`Welcome, ${printableLine(candidate)}`}>
      <p class="quiet">You will solve one programming problem, here in the browser. Nothing begins until you say so.</p>
      <dl class="terms">
        <div>
          <dt>Time</dt>
          <dd>{minutesText(Math.min(minutes, untilDue))}</dd>
        </div>
        {expiresAt !== dueAt && (
          <div>
            <dt>Start by</dt>
            <dd>{localMoment(expiresAt)}</dd>
          </div>
        )}
        {dueAt && (
          <div>
            <dt>Due, however late you start</dt>
            <dd>{localMoment(dueAt)}</dd>
          </div>
        )}
        <div>
          <dt>{languages.length === 1 ? "Language" : "Languages"}</dt>
          <dd>{languages.map((id) => languageLabels[id]).join(", ")}</dd>
        </div>
      </dl>
      <h2>How it works</h2>
      <ul>
        <li>
          Try your code on the examples and on inputs of your own. You have {MAX_RUNS} runs, at most{" "}
          {MAX_RUNS_PER_MINUTE} a minute.
        </li>
        <li>
          Your code is saved as you type. If you close the tab, this link brings you back. Until the interview ends,
          this browser keeps your own inputs and any code that could not be saved yet.
        </li>
        <li>
          The clock cannot be paused. When it runs out, your saved code in each language, the code of your last run and
          of your last right run, and any earlier submission are tested, and the best counts. If our server fails, you
          get that time back.
        </li>
        <li>
          Your solution is then tested on more cases, for right answers, speed and memory.{" "}
          {showVerdict ? "You will see the verdict." : "The result goes to your interviewer."}
        </li>
      </ul>
      <h2>What is recorded</h2>
      <ul>
        <li>Your name, and when you start and submit.</li>
        <li>
          Every change that you make in the editor, with its time. Your interviewer can play these back, also while you
          work.
        </li>
        <li>Which text you paste into the editor from elsewhere, and whether your code matches another candidate’s.</li>
        <li>Each run, with its time, code, inputs and results, and your submission with its test report.</li>
      </ul>
      <p class="quiet">
        Nothing outside the editor is watched: not your camera, your screen or your other tabs. To have your data
        deleted, or if you need more time or another format, ask the person who invited you.
      </p>
      {error && <ErrorNotice title="It did not start" cause={error} />}
      <div class="row begin">
        <button type="button" class="primary" aria-disabled={busy} onClick={run}>
          {busy ? "Starting…" : "Start the interview"}
        </button>
        <small>This shows the problem and starts the clock.</small>
      </div>
    </CardScreen>
  );
}
