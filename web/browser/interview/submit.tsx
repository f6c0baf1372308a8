import type { JSX } from "preact";
import type { Code, InterviewView } from "../../../client/interview-views.js";
import { isSameCode } from "../../../judge/interviews/invite.js";
import { languageLabels } from "../../../judge/languages/catalogue.js";
import { runLabel } from "../../../judge/reports/timeline-wording.js";
import { useCell } from "../cell.js";
import { Confirm } from "../confirm.js";
import { api } from "./api.js";
import { codeOf, type Drafts, type Work } from "./drafts.js";
import { type Running, running } from "./runs.js";
import { adopt, afterRefresh } from "./session.js";

async function submit({ work, finish }: Drafts, view: InterviewView): Promise<void> {
  const code = codeOf(work.get(), view);
  if (code.source.trim() === "") throw new Error("The editor is empty.");
  await finish(code, (edit) => adopt(api.submit(edit)).catch(afterRefresh));
}

function lastWord({ codes, language }: Work, code: Code, { run }: Running): string {
  if (codes[language] === undefined) return "You have not edited this starter yet.";
  return run && isSameCode(code, run)
    ? `Its last run: ${runLabel(run).text}.`
    : "You have not run it since your last edit.";
}

export function Submit({ drafts, view }: { drafts: Drafts; view: InterviewView }): JSX.Element {
  const work = useCell(drafts.work);
  return (
    <Confirm
      label="Submit"
      kind="primary"
      question={`Submit your ${languageLabels[work.language]} solution?`}
      yes="Submit and finish"
      no="Keep working"
      busy="Submitting…"
      failed="It was not submitted"
      lastContact={view.now}
      act={() => submit(drafts, view)}
    >
      <p>This ends the interview, and you cannot change your code afterwards.</p>
      <p class="quiet">{lastWord(work, codeOf(work, view), useCell(running))}</p>
    </Confirm>
  );
}
