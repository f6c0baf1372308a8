import { Webhook } from "standardwebhooks";
import { textField } from "../../client/answers.js";
import type { Announcement } from "../../judge/interviews/announcements.js";
import {
  AWAITING_REPORT_MS,
  announcementKey,
  reschedule,
  WEBHOOK_QUEUE,
  withdraw,
} from "../../judge/interviews/announcements.js";
import { effortOf } from "../../judge/interviews/effort.js";
import type { Ending, Invite } from "../../judge/interviews/invite.js";
import { readInvite } from "../../judge/interviews/storage.js";
import { pointsOf } from "../../judge/ranks/score.js";
import { discardDocument } from "../../judge/records/documents.js";
import { documentLeases } from "../../judge/records/leases.js";
import { effortText } from "../../judge/reports/timeline-wording.js";
import { verdictLabels } from "../../judge/reports/verdict-labels.js";
import type { Report } from "../../judge/schema/report-schema.js";
import { taskOf } from "../../judge/tasks/catalogue.js";
import { printableLine } from "../../judge/text/printable.js";
import type { WebhookSettings } from "../webhook-settings.js";
import type { JobKind } from "./job.js";

/** Before each further delivery: a little over a day in all. */
const RETRY_SECONDS = [2, 10, 60, 300, 1800, 7200, 18_000, 36_000, 36_000];
const TIMEOUT_MS = 15_000;

/** These three are all that Slack asks to have escaped. They keep a name from becoming a mention or a link. */
function slackText(text: string): string {
  return printableLine(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** Every field is named, so that no code, output or note goes with it. */
function payloadOf(invite: Invite, { at, by }: Ending, report: Report | undefined): string {
  const { id, candidate, email, seed } = invite;
  const effort = effortOf(invite, Date.now());
  const score = pointsOf(report);
  const scored = score === undefined ? "" : `, ${score} of 100`;
  const result = report ? verdictLabels[report.verdict] + scored : "the time ran out with nothing written";
  return JSON.stringify({
    type: "interview.finished",
    timestamp: at,
    text: slackText(
      `${candidate} finished the interview: ${result}. ${effortText(effort)}. To see it: lbs invites ${id}`,
    ),
    mrkdwn: false,
    data: {
      id,
      candidate,
      email,
      seed,
      task: taskOf(invite).id,
      endedBy: by,
      language: report?.language,
      verdict: report?.verdict,
      score,
      effort,
    },
  });
}

/** Why the post failed, if it did. A redirect is a failure: it would lead to an address that the operator never named. */
async function post({ url, secret }: WebhookSettings, messageId: string, body: string): Promise<string | undefined> {
  const now = new Date();
  const headers = {
    "Content-Type": "application/json",
    "webhook-id": messageId,
    "webhook-timestamp": String(Math.floor(now.getTime() / 1000)),
    ...(secret && { "webhook-signature": new Webhook(secret).sign(messageId, now, body) }),
  };
  try {
    const response = await fetch(url, {
      method: "POST",
      headers,
      body,
      redirect: "manual",
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    await response.body?.cancel();
    return response.ok ? undefined : `status ${response.status}`;
  } catch (error) {
    return textField((error as Error).cause, "code") ?? (error as Error).name;
  }
}

/** Posts a finished interview, at least once. Every delivery of one ending has the same `webhook-id`. */
export const webhookJob: JobKind = {
  doneEvent: "webhook",
  patienceMs: 3 * 86_400_000,
  leases: ({ documents }) => documentLeases(documents, WEBHOOK_QUEUE, announcementKey("")),

  async perform({ store, log, webhook }, id) {
    const announcement = (await store.documents.get<Announcement>(announcementKey(id)))?.value;
    if (announcement === undefined) return undefined;
    const { endedAt, failures } = announcement;
    const finish = (outcome: string) => withdraw(store, id, endedAt).then(() => ({ outcome }));
    const invite = (await readInvite(store, id))?.value;
    if (webhook === undefined) return finish("none is set");
    if (invite?.ending === undefined || invite.ending.at !== endedAt) return finish("deleted or reopened");
    const report = (await store.get(id))?.report;
    if (invite.ending.language && report === undefined) {
      await reschedule(store, id, { endedAt, at: Date.now() + AWAITING_REPORT_MS });
      return { outcome: "waiting for the report" };
    }
    const cause = await post(webhook, `msg_${id}_${Date.parse(endedAt)}`, payloadOf(invite, invite.ending, report));
    if (cause === undefined) return finish("delivered");
    const seconds = RETRY_SECONDS[failures];
    log(seconds ? "warn" : "error", "webhook failed", { id, cause });
    if (seconds === undefined) return finish("given up");
    await reschedule(store, id, { endedAt, at: Date.now() + seconds * 1000, failures: failures + 1 });
    return { outcome: `to be tried again in ${seconds} s` };
  },

  // A later ending's announcement has had no attempt.
  abandon: ({ documents }, id) =>
    discardDocument<Announcement>(documents, announcementKey(id), ({ attempts }) => attempts > 0),
};
