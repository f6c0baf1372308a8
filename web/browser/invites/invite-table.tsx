import type { JSX } from "preact";
import type { InviteStatus, InviteSummary } from "../../../client/interview-views.js";
import { correctionText } from "../../../judge/reports/corrections.js";
import { progressText, statusLabels, type Tone } from "../../../judge/reports/timeline-wording.js";
import { UNMEASURED } from "../../../judge/reports/view/labels.js";
import { VerdictBadge } from "../../../judge/reports/view/verdict-badge.js";
import { DEFAULT_TASK, taskOf } from "../../../judge/tasks/catalogue.js";
import { printableLine } from "../../../judge/text/printable.js";
import { inviteAddress, roundAddress } from "../route.js";

const TONES: Readonly<Record<InviteStatus, Tone>> = {
  invited: "neutral",
  started: "warn",
  submitted: "good",
  expired: "neutral",
};

function StatusBadge({ status }: { status: InviteStatus }): JSX.Element {
  return <span class={`badge ${TONES[status]}`}>{statusLabels[status]}</span>;
}

function Row({ invite }: { invite: InviteSummary }): JSX.Element {
  const { id, candidate, email, status, verdict, score, counted, round } = invite;
  return (
    <tr>
      <th scope="row">
        <a href={inviteAddress(id)}>{printableLine(candidate)}</a>
        <small>{printableLine([email, progressText(invite, Date.now())].filter(Boolean).join(" · "))}</small>
      </th>
      <td class="outcome">
        <StatusBadge status={status} />
      </td>
      <td data-label="Verdict">
        {verdict ? <VerdictBadge verdict={verdict} /> : status === "submitted" ? "Grading" : UNMEASURED}
      </td>
      <td class="number" data-label="Score">
        {score === undefined ? UNMEASURED : String(score)}
        {correctionText({ counted }) && <small>Corrected</small>}
      </td>
      <td data-label="Round">
        {round && <a href={roundAddress(round.id)}>{printableLine(round.name)}</a>}
        {taskOf(invite).id !== DEFAULT_TASK && <small>{invite.task} task</small>}
      </td>
    </tr>
  );
}

export function InviteTable({ invites }: { invites: readonly InviteSummary[] }): JSX.Element {
  return (
    <div class="card">
      <table class="results">
        <thead>
          <tr>
            {["Candidate", "Status", "Verdict", "Score", "Round"].map((label) => (
              <th scope="col" class={label === "Score" ? "number" : undefined}>
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {invites.map((invite) => (
            <Row key={invite.id} invite={invite} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
