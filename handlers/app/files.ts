// The files that are downloaded: a round, one report to pass on, and feedback for a candidate.

import { everyItem } from "../../client/pages.js";
import { resultOf } from "../../client/round.js";
import type { HistoryEdit } from "../../judge/interviews/edits.js";
import { readHistory } from "../../judge/interviews/history.js";
import type { Invite } from "../../judge/interviews/invite.js";
import { readAnnotation } from "../../judge/records/annotations.js";
import type { FullStore } from "../../judge/records/store.js";
import { roundCsv } from "../../judge/reports/csv.js";
import { recordingOf } from "../../judge/reports/recording.js";
import type { Graded, Round } from "../../judge/reports/round.js";
import type { Ungraded } from "../../judge/reports/view/ungraded-view.js";
import { MB } from "../../judge/rules/limits.js";
import { formatBytes } from "../../judge/text/quantities.js";
import { HttpError } from "../http-error.js";
import { attachment, found } from "./handler.js";
import { inviteView } from "./interviews/views.js";

/** Under Lambda's reply of 6 MB, once the quotes of the HTML are escaped into it. */
const MAX_ROUND_BYTES = 5 * MB;

const HTML = "text/html; charset=utf-8";

/** It brings every language's highlighting, a megabyte of code that few requests need. */
const loadHtml = () => import("../../judge/reports/html.js");

export async function roundFile(round: Round, format: "html" | "csv"): Promise<Response> {
  const text = format === "html" ? (await loadHtml()).roundHtml(round) : roundCsv(round);
  if (Buffer.byteLength(text) > MAX_ROUND_BYTES) {
    const way = `lbs invites and lbs judge write one of any size with --${format} FILE`;
    throw new HttpError(422, `the round is over the ${formatBytes(MAX_ROUND_BYTES)} that a download may take: ${way}`);
  }
  return attachment(text, format === "html" ? HTML : "text/csv; charset=utf-8", `round.${format}`);
}

async function feedbackFile(result: Graded | Ungraded): Promise<Response> {
  if (!("report" in result)) throw new HttpError(409, "it has not been graded, so there is no feedback yet");
  return attachment((await loadHtml()).feedbackHtml(result), HTML, "feedback.html");
}

export async function inviteFile(store: FullStore, invite: Invite, isFeedback: boolean): Promise<Response> {
  const view = await inviteView(store, invite);
  if (isFeedback) return feedbackFile(resultOf(view));
  const edits: HistoryEdit[] = [];
  for await (const edit of everyItem((cursor) => readHistory(store, invite, cursor))) edits.push(edit);
  const { resultHtml } = await loadHtml();
  return attachment(resultHtml(resultOf(view), recordingOf(edits, view.timeline)), HTML, `report-${invite.id}.html`);
}

export async function recordFile(store: FullStore, id: string, isFeedback: boolean): Promise<Response> {
  const { submission, report } = await found("record or invite", id, () => store.get(id));
  const { candidate, source } = submission;
  const { note } = await readAnnotation(store, id);
  const result = report ? { report, source, note } : { candidate, state: "Being graded", draft: submission, note };
  if (isFeedback) return feedbackFile(result);
  return attachment((await loadHtml()).resultHtml(result), HTML, `report-${id}.html`);
}
