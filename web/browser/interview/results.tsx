import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { InterviewView } from "../../../client/interview-views.js";
import { isSameCode } from "../../../judge/interviews/invite.js";
import { runLabel } from "../../../judge/reports/timeline-wording.js";
import { RunResults } from "../../../judge/reports/view/run-results.js";
import { useCell } from "../cell.js";
import { ErrorNotice } from "../error-notice.js";
import { codeOf, type Drafts } from "./drafts.js";
import { showLine } from "./editor.js";
import { type Running, running } from "./runs.js";

const PHASES: Readonly<Record<NonNullable<Running["phase"]>, string>> = {
  sending: "Running…",
  queued: "Waiting for its turn…",
  running: "Running…",
  waking: "The runner is waking up or busy. Your run will start by itself…",
  unreachable: "Waiting for the connection…",
};

export function Results({ drafts, view }: { drafts: Drafts; view: InterviewView }): JSX.Element {
  const { phase, run, error, isAskedFor } = useCell(running);
  const code = codeOf(useCell(drafts.work), view);
  const label = run && !phase && !error ? runLabel(run) : undefined;
  const section = useRef<HTMLElement>(null);
  // On a small screen they are below the editor. Someone who has gone on typing is left in peace.
  useEffect(() => {
    const isWanted = isAskedFor && !phase && (error || (run && isSameCode(code, run)));
    if (isWanted) section.current?.scrollIntoView({ block: "nearest" });
  }, [phase, run, error]);
  return (
    <section ref={section} class="card outcome" aria-labelledby="results">
      <header class="row">
        <h2 id="results">Results</h2>
        <p role="status">
          {phase && <span class="spinner" />}
          {phase && <small>{PHASES[phase]}</small>}
          {label && <span class={`badge ${label.tone}`}>{label.text}</span>}
        </p>
        {label && !isSameCode(code, run) && <small>from before your last edit</small>}
        <small class="runs-left">
          {view.runsLeft} {view.runsLeft === 1 ? "run" : "runs"} left
        </small>
      </header>
      <div class="scrolled" tabindex={0}>
        {error && <ErrorNotice title="It was not run" cause={error} />}
        {label && run?.error?.verdict === "judge_error" && (
          <p class="quiet">This is not counted against you. Here is what stood in the way:</p>
        )}
        {label && run && <RunResults run={run} showLine={run.language === code.language ? showLine : undefined} />}
        {!run && !phase && !error && (
          <p class="quiet">Run your code to see its answers, what it prints and any errors. Running submits nothing.</p>
        )}
      </div>
    </section>
  );
}
