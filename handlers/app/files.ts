// The files that are downloaded: a round, one report to pass on, and feedback for a candidate.

import { strToU8, zipSync } from "fflate";
import { everyItem } from "../../client/pages.js";
import { ungradedInvite } from "../../client/round.js";
import type { RoundFormat } from "../../client/rounds.js";
import type { HistoryEdit } from "../../judge/interviews/edits.js";
import { readHistory } from "../../judge/interviews/history.js";
import { currentInvite } from "../../judge/interviews/invites.js";
import { unlessGone } from "../../judge/interviews/refusal.js";
import { fileNameOf } from "../../judge/reports/file-names.js";
import { notesText } from "../../judge/reports/notes.js";
import { recordingOf } from "../../judge/reports/recording.js";
import type { Round, Shown, Ungraded } from "../../judge/reports/round.js";
import { feedbackFiles, loadHtml, ROUND_FORMS } from "../../judge/reports/round-files.js";
import { notesOn } from "../../judge/rounds/notes.js";
import { findEntry, resultInRound } from "../../judge/rounds/results.js";
import { OWNER } from "../../judge/rules/roles.js";
import { formatBytes } from "../../judge/text/quantities.js";
import { HttpError } from "../http-error.js";
import { attachment, found } from "./handler.js";
import { inviteView } from "./interviews/views.js";
import type { Service } from "./service.js";

const HTML = ROUND_FORMS.html.type;

export function zipOfTexts(texts: Iterable<readonly [path: string, text: string]>): Uint8Array<ArrayBuffer> {
  return new Uint8Array(zipSync(Object.fromEntries([...texts].map(([path, text]) => [path, strToU8(text)]))));
}

const feedbackZip = async (round: Round): Promise<Uint8Array<ArrayBuffer>> => zipOfTexts(await feedbackFiles(round));

export async function roundFile({ maxFileBytes }: Service, round: Round, format: RoundFormat): Promise<Response> {
  const { type, extension, make } =
    format === "feedback" ? { type: "application/zip", extension: "zip", make: feedbackZip } : ROUND_FORMS[format];
  const body = await make(round);
  if (maxFileBytes !== undefined && Buffer.byteLength(body) > maxFileBytes) {
    const way = "in a terminal, lbs rounds writes one of any size";
    throw new HttpError(422, `the round is over the ${formatBytes(maxFileBytes)} that a download may take: ${way}`);
  }
  return attachment(
    body,
    type,
    fileNameOf(format === "feedback" ? "feedback" : "round", round.name ?? round.seed, extension),
  );
}

/** The result that counts for the person, unless `id` names another of their records. */
async function shownFor(service: Service, id: string): Promise<Shown | Ungraded> {
  const { store } = service;
  const entry = await found("record or invite", id, () => findEntry(store, id));
  const { result } = await found("record or invite", id, () => resultInRound(service, entry));
  const record = await store.get(id);
  if ("report" in result && (!record || [result.report.id, result.counted?.first?.id].includes(id))) return result;
  if (record?.report)
    return { report: record.report, source: record.submission.source, note: notesText(await notesOn(store, id)) };
  const invite = await currentInvite(service, id).catch(unlessGone);
  if (invite !== undefined) return ungradedInvite(await inviteView(store, invite, OWNER));
  return {
    ...result,
    candidate: entry.name,
    state: "reason" in result ? `Not graded: ${result.reason}` : "Being graded",
    draft: record?.submission,
  };
}

export async function reportFile(service: Service, id: string, isFeedback: boolean): Promise<Response> {
  const [shown, { feedbackHtml, resultHtml }] = await Promise.all([shownFor(service, id), loadHtml()]);
  const name = "report" in shown ? shown.report.candidate : shown.candidate;
  if (isFeedback) {
    if (!("report" in shown)) throw new HttpError(409, "it has not been graded, so there is no feedback yet");
    return attachment(feedbackHtml(shown), HTML, fileNameOf("feedback", name, "html"));
  }
  const invite = shown.timeline && (await currentInvite(service, shown.invite?.id ?? id).catch(unlessGone));
  const edits: HistoryEdit[] = [];
  if (invite)
    for await (const edit of everyItem((cursor) => readHistory(service.store, invite, cursor))) edits.push(edit);
  return attachment(
    resultHtml(shown, shown.timeline && recordingOf(edits, shown.timeline)),
    HTML,
    fileNameOf("report", name, "html"),
  );
}
