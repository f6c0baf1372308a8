// From stored entries to their results. Every table and file of a round is drawn from these, for files and invites alike.

import { choose } from "../grading/choose.js";
import { effortOf } from "../interviews/effort.js";
import { withRecord } from "../interviews/filing.js";
import { deadlineOf, type Invite, type InviteStatus, statusOf } from "../interviews/invite.js";
import { upToDate } from "../interviews/invites.js";
import { runsOf } from "../interviews/runs.js";
import { type InterviewContext, readInvite } from "../interviews/storage.js";
import { timelineOf } from "../interviews/timeline.js";
import { linkIdOf } from "../interviews/tokens.js";
import { pointsOf, scoreOf } from "../ranks/score.js";
import { type Weights, weighted } from "../ranks/weights.js";
import { readAnnotation } from "../records/annotations.js";
import { inBatches } from "../records/documents.js";
import { type Entry, entriesIn, entryIdOf, readEntry } from "../records/entries.js";
import { readRound, type StoredRound } from "../records/rounds.js";
import type { FullStore, GradingRecord } from "../records/store.js";
import { notesText } from "../reports/notes.js";
import type { Counted, InviteState, Particulars, PassedOver, Result, Round } from "../reports/round.js";
import { type RoundRow, roundFrom, roundRows } from "../reports/round-rows.js";
import { verdictLabels } from "../reports/verdict-labels.js";
import type { Report } from "../schema/report.js";
import { withEarlierNote } from "./notes.js";

type Done = GradingRecord & { readonly report: Report };

export interface Reading {
  readonly weights?: Weights;
  /** A table has no use for an interview's runs, which are most of what there is to read. */
  readonly withTimeline?: boolean;
}

const UNRANKED: Readonly<Record<InviteStatus, string>> = {
  invited: "has not started",
  started: "is still working",
  submitted: "is still being graded",
  expired: "submitted nothing in time",
};

export function entryOfInvite({ id, createdAt, candidate }: Invite, round?: string): Entry {
  return { id, createdAt, round, name: candidate, isInvite: true, records: [id] };
}

/** By its own id, or that of its invite or any of its records. One that is in no round may not be stored yet. */
export async function findEntry(store: FullStore, anyId: string): Promise<Entry | undefined> {
  const id = await entryIdOf(store, anyId);
  const entry = await readEntry(store, id);
  if (entry !== undefined) return entry;
  const invite = (await readInvite(store, id))?.value;
  if (invite !== undefined) return entryOfInvite(invite);
  const record = await store.get(id);
  return record && { id, createdAt: record.createdAt, name: record.submission.candidate, records: [id] };
}

async function existing(store: FullStore, ids: readonly string[] = []): Promise<GradingRecord[]> {
  return (await Promise.all(ids.map((id) => store.get(id)))).filter((record) => record !== undefined);
}

const isDone = (record: GradingRecord): record is Done => record.report !== undefined;
const hasVerdict = (record: GradingRecord): record is Done => isDone(record) && record.report.verdict !== "judge_error";

/** Which of an entry's records counts, and for how much. */
interface Outcome {
  readonly own: readonly GradingRecord[];
  /** Undefined until all of its own are graded. */
  readonly counts?: Done;
  readonly counted?: Counted;
  readonly isRejudging: boolean;
  /** Corrections from before this were of other work. */
  readonly workAt: string;
}

export async function outcomeOf(store: FullStore, entry: Entry, invite?: Invite, weights?: Weights): Promise<Outcome> {
  const reopenedAt = invite?.events?.findLast(({ type }) => type === "reopened")?.at;
  const workAt = [entry.replacedAt ?? "", reopenedAt ?? ""].sort().at(-1) as string;
  const [own, all] = await Promise.all([existing(store, entry.records), existing(store, entry.counting)]);
  const copies = own.length === 0 ? [] : all.filter(({ createdAt }) => createdAt >= workAt);
  const scored = ({ report }: Done): Report =>
    weights ? { ...report, score: weighted(scoreOf(report), weights) } : report;
  const best = own.length > 0 && own.every(isDone) ? choose(own, scored) : undefined;
  // The judge's own failure never replaces a verdict.
  const rejudged = best && copies.filter(hasVerdict)[0];
  // A copy that only mends that failure must still beat the person's other solutions.
  const rivals = best && !hasVerdict(best) ? own.filter(hasVerdict) : [];
  const counts = rejudged ? choose([rejudged, ...rivals], scored) : best;
  const copy = counts === rejudged ? rejudged : undefined;
  const mark = entry.mark && entry.mark.at >= workAt ? entry.mark : undefined;
  const isWeighted = weights !== undefined && counts !== undefined && counts.report.verdict !== "judge_error";
  const counted: Counted = {
    points: mark?.points ?? (counts && pointsOf(scored(counts))),
    ...(isWeighted && { weighted: scored(counts).score }),
    ...(mark && { mark }),
    ...(best &&
      copy && {
        first: { id: best.id, verdict: best.report.verdict, points: pointsOf(best.report) },
        rejudged: { id: copy.id, verdict: copy.report.verdict },
      }),
  };
  return { own, counts, workAt, isRejudging: !copies.every(isDone), ...((isWeighted || mark || copy) && { counted }) };
}

/** For a list of records or invites, each of which should cost few reads. */
export interface Membership {
  readonly round?: Pick<StoredRound, "id" | "name">;
  /** Only if it has been weighted or corrected. */
  readonly outcome?: Outcome;
  readonly notes?: Entry["notes"];
}

/** Of the entry that has this record or invite. */
export async function membershipOf(store: FullStore, id: string): Promise<Membership> {
  const entry = await readEntry(store, await entryIdOf(store, id));
  const stored = entry?.round === undefined ? undefined : await readRound(store, entry.round);
  const round = stored && { id: stored.id, name: stored.name };
  if (entry === undefined || !(stored?.weights || entry.mark || entry.counting)) return { round, notes: entry?.notes };
  const invite = entry.isInvite ? (await readInvite(store, entry.id))?.value : undefined;
  return { round, notes: entry.notes, outcome: await outcomeOf(store, entry, invite, stored?.weights) };
}

/** What a record shows of that: nothing, unless it counts or a rejudged copy counts in its place. */
export function countedFor({ outcome }: Membership, id: string): Counted | undefined {
  if (outcome?.counts?.id === id) return outcome.counted;
  return outcome?.counted?.first?.id === id ? { ...outcome.counted, weighted: undefined } : undefined;
}

function resultText({ submission, report }: GradingRecord): string {
  const points = pointsOf(report);
  const result = report ? verdictLabels[report.verdict] : "being graded";
  return `${submission.file} (${result}${points === undefined ? "" : `, ${points}`})`;
}

async function remarksOn(
  store: FullStore,
  entry: Entry,
  { own, counts, counted, workAt, isRejudging }: Outcome,
): Promise<string[]> {
  const { mark, unread = [] } = entry;
  const others = counts ? own.filter(({ id }) => id !== (counted?.first?.id ?? counts.id)) : [];
  const choice =
    counts?.report.verdict === "judge_error"
      ? `There is no verdict, since this may be the best of ${own.length} solutions`
      : `The best of ${own.length} solutions counts`;
  const replaced = await existing(store, entry.replaced);
  const refused = unread.filter(({ kind }) => kind === "refused").slice(own.length > 0 ? 0 : 1);
  return [
    ...(isRejudging ? ["It is being rejudged."] : []),
    ...(others.length > 0 ? [`${choice}. Also graded: ${others.map(resultText).join(", ")}.`] : []),
    ...(replaced.length > 0 ? [`It replaces ${replaced.map(resultText).join(", ")}.`] : []),
    ...(mark && mark.at < workAt ? [`A mark of ${mark.points} was for earlier work, and no longer counts.`] : []),
    ...refused.map(({ file, reason }) => `Not graded: ${file}: ${reason.replace(/\.?$/, ".")}`),
  ];
}

function stateOf(invite: Invite, now: number): InviteState {
  const { id, expiresAt, ending, startedAt, openedAt, tokenHash } = invite;
  const deadline = startedAt && new Date(deadlineOf(invite) as number).toISOString();
  const isOpened = Boolean(openedAt ?? startedAt);
  return { id, status: statusOf(invite, now), expiresAt, deadline, ending, isOpened, linkId: linkIdOf(tokenHash) };
}

/** Why an entry has no report. */
function withoutReport(
  { name, id, records, unread = [] }: Entry,
  own: readonly GradingRecord[],
  state?: InviteState,
): PassedOver {
  const waiting = own.find((record) => !isDone(record));
  if (state && records.includes(id))
    return { file: name, kind: "skipped", reason: UNRANKED[state.status], pending: waiting?.id };
  if (waiting)
    return { file: waiting.submission.file, kind: "skipped", reason: UNRANKED.submitted, pending: waiting.id };
  const file = unread.find(({ kind }) => kind === "refused") ?? (records.length === 0 ? unread[0] : undefined);
  return (
    file ?? { file: name, kind: "refused", reason: "its grading was interrupted. Add the file to the round again" }
  );
}

/** Undefined if its invite was deleted meanwhile. */
export async function resultOf(
  context: InterviewContext,
  entry: Entry,
  reading: Reading = {},
): Promise<Result | undefined> {
  const { store } = context;
  const stored = entry.isInvite ? (await readInvite(store, entry.id))?.value : undefined;
  const invite = stored && (await upToDate(context, stored));
  if (entry.isInvite && invite === undefined) return undefined;
  const outcome = await outcomeOf(store, entry, invite, reading.weights);
  const { own, counts, counted } = outcome;
  const [now, candidate] = [Date.now(), invite?.candidate ?? entry.name];
  const remarks = await remarksOn(store, entry, outcome);
  const noted = counted?.first?.id ?? counts?.id ?? entry.id;
  const particulars: Particulars = {
    entryId: entry.id,
    studentId: entry.studentId,
    email: invite?.email,
    note: notesText(withEarlierNote(entry.notes, (invite ?? (await readAnnotation(store, noted))).note)),
    effort: invite?.startedAt ? effortOf(invite, now) : undefined,
    invite: invite && stateOf(invite, now),
    counted,
    ...(remarks.length > 0 && { remarks }),
  };
  if (counts === undefined)
    return { ...withoutReport({ ...entry, name: candidate }, own, particulars.invite), candidate, ...particulars };
  const record = own.find(({ id }) => id === invite?.id);
  const timeline =
    invite && record && reading.withTimeline
      ? timelineOf(withRecord(invite, record), await runsOf(store, invite), now)
      : undefined;
  const earlierAttempts = entry.earlierAttempts?.length ? entry.earlierAttempts : undefined;
  return {
    report: { ...counts.report, candidate },
    source: counts.submission.source,
    files: counts.submission.files,
    timeline,
    earlierAttempts,
    ...particulars,
  };
}

export async function resultsOf(
  context: InterviewContext,
  entries: readonly Entry[],
  reading: Reading,
): Promise<Result[]> {
  return (await inBatches(entries, (entry) => resultOf(context, entry, reading))).filter(
    (result) => result !== undefined,
  );
}

export async function loadRound(context: InterviewContext, round: StoredRound, withTimeline = false): Promise<Round> {
  const entries = await entriesIn(context.store, round.id);
  return roundFrom(round, await resultsOf(context, entries, { weights: round.weights, withTimeline }));
}

/** One person's result with their rank and the people whose code matches, for which the whole round is read. */
export async function resultInRound(
  context: InterviewContext,
  entry: Entry,
): Promise<{ result: Result & Partial<Pick<RoundRow, "rank" | "sameAs">>; round?: StoredRound } | undefined> {
  const round = entry.round === undefined ? undefined : await readRound(context.store, entry.round);
  const result = await resultOf(context, entry, { weights: round?.weights, withTimeline: true });
  if (result === undefined) return undefined;
  const rows = round && "report" in result ? roundRows((await loadRound(context, round)).graded).rows : [];
  const { rank, sameAs } = rows.find(({ entryId }) => entryId === entry.id) ?? {};
  return { result: { ...result, rank, sameAs }, round };
}
