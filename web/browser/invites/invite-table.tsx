import type { JSX } from "hono/jsx/jsx-runtime";
import type { InviteStatus, InviteSummary } from "../../../client/interview-views.js";
import { progressText, statusLabels, type Tone } from "../../../judge/reports/timeline-wording.js";
import { UNMEASURED } from "../../../judge/reports/view/labels.js";
import { VerdictBadge } from "../../../judge/reports/view/verdict-badge.js";
import { DEFAULT_TASK, taskOf } from "../../../judge/tasks/catalogue.js";
import { printableLine } from "../../../judge/text/printable.js";
import { listAddress } from "../list-place.js";
import { inviteAddress } from "../route.js";

const TONES: Readonly<Record<InviteStatus, Tone>> = {
  invited: "neutral",
  started: "warn",
  submitted: "good",
  expired: "neutral",
};

export function roundAddress({ seed, task = DEFAULT_TASK }: Pick<InviteSummary, "seed" | "task">): string {
  return listAddress("invites", { seed, task: task === DEFAULT_TASK ? "" : task });
}

function StatusBadge({ status }: { status: InviteStatus }): JSX.Element {
  return <span class={`badge ${TONES[status]}`}>{statusLabels[status]}</span>;
}

function Row({ invite }: { invite: InviteSummary }): JSX.Element {
  const { id, candidate, status, startedAt, runs, verdict, seed } = invite;
  return (
    <tr>
      <th scope="row">
        <a href={inviteAddress(id)}>{printableLine(candidate)}</a>
        <small>{progressText(invite, Date.now())}</small>
      </th>
      <td class="outcome">
        <StatusBadge status={status} />
      </td>
      <td data-label="Verdict">
        {verdict ? <VerdictBadge verdict={verdict} /> : status === "submitted" ? "Grading" : UNMEASURED}
      </td>
      <td class="number" data-label="Runs">
        {startedAt ? String(runs) : UNMEASURED}
      </td>
      <td data-label="Round">
        <a href={roundAddress(invite)}>{printableLine(seed)}</a>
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
            {["Candidate", "Status", "Verdict", "Runs", "Round"].map((label) => (
              <th scope="col" class={label === "Runs" ? "number" : undefined}>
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
