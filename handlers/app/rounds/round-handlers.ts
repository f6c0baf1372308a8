import type { roundRoutes } from "../../../client/api/rounds.js";
import type { RoundSummary, RoundView } from "../../../client/rounds.js";
import type { Entrant, Entrants } from "../../../judge/folders/entrants.js";
import { relink } from "../../../judge/interviews/interviewer-actions.js";
import { type Invite, statusOf } from "../../../judge/interviews/invite.js";
import { unlessGone } from "../../../judge/interviews/refusal.js";
import { NEEDS_COMMAND, OTHER } from "../../../judge/languages/other.js";
import { checkWeights } from "../../../judge/ranks/weights.js";
import { derivedId } from "../../../judge/records/derived-id.js";
import { inBatches } from "../../../judge/records/documents.js";
import { type Entry, entriesIn, entryList } from "../../../judge/records/entries.js";
import {
  changeRound,
  listRounds,
  readRound,
  renameRound,
  roundNamed,
  type StoredRound,
} from "../../../judge/records/rounds.js";
import type { FullStore } from "../../../judge/records/store.js";
import type { PassedOver } from "../../../judge/reports/round.js";
import { roundRows } from "../../../judge/reports/round-rows.js";
import { evidenceOf } from "../../../judge/reports/same-code/evidence.js";
import { gradedRow, ungradedRow } from "../../../judge/reports/table-row.js";
import { addFiles } from "../../../judge/rounds/add-files.js";
import { makeEarlierRounds } from "../../../judge/rounds/earlier-releases.js";
import { eraseRound } from "../../../judge/rounds/erase.js";
import { loadRound, resultsOf } from "../../../judge/rounds/results.js";
import { openRound } from "../../../judge/rounds/terms.js";
import { MAX_SOURCE_BYTES, MB } from "../../../judge/rules/limits.js";
import { checkFiles } from "../../../judge/source/other-files.js";
import { tooLarge } from "../../../judge/source/read-source.js";
import { roundFile } from "../files.js";
import { fittingPage, found, type Handlers } from "../handler.js";
import { checkRoom } from "../intake.js";
import { linkTo } from "../interviews/links.js";
import type { Service } from "../service.js";

/** Of the code that is shown side by side, so that the answer fits Lambda's. The HTML file has all of it. */
const MAX_EVIDENCE_BYTES = MB / 2;

export async function roundSummary(store: FullStore, round: StoredRound): Promise<RoundSummary> {
  const { suite: _, limits: __, skipped: ___, isUnnamed: ____, allowSlow = false, ...shown } = round;
  return { ...shown, allowSlow, people: await store.documents.count(entryList(round.id)) };
}

async function roundView(service: Service, stored: StoredRound): Promise<RoundView> {
  const { graded, passedOver } = await loadRound(service, stored);
  const { rows, files, matches } = roundRows(graded);
  return {
    ...(await roundSummary(service.store, stored)),
    rows: [...rows.map(gradedRow), ...passedOver.map(ungradedRow)],
    sameCode: evidenceOf(files, matches, MAX_EVIDENCE_BYTES),
    skipped: stored.skipped ?? [],
  };
}

/** What this judge cannot grade becomes a refused file in its person's row, and stops nothing else. */
async function gradable({ unavailable }: Service, { entrants, passedOver }: Entrants): Promise<Entrants> {
  const kept: Entrant[] = [];
  const refused: PassedOver[] = [];
  for (const one of entrants) {
    const { file, candidate, studentId, language, source } = one;
    checkFiles(one);
    const bytes = Buffer.byteLength(source);
    const reason =
      language === OTHER ? NEEDS_COMMAND : bytes > MAX_SOURCE_BYTES ? tooLarge(bytes) : await unavailable(language);
    if (reason === undefined) kept.push(one);
    else refused.push({ file, candidate, studentId, kind: "refused", reason });
  }
  return { entrants: kept, passedOver: [...passedOver, ...refused] };
}

const isUnopened = (invite: Invite, now: number): boolean =>
  statusOf(invite, now) === "invited" && invite.openedAt === undefined;

export function roundHandlers(service: Service): Handlers<typeof roundRoutes> {
  const { store, log } = service;
  const roundWith = (id: string): Promise<StoredRound> => found("round", id, () => readRound(store, id));
  return {
    "GET /rounds/all": async ({ query: { name, ...paging } }) => {
      await makeEarlierRounds(store);
      if (name !== undefined) {
        const round = await roundNamed(store, name);
        return { items: round ? [await roundSummary(store, round)] : [] };
      }
      const { documents, next } = await listRounds(store, paging);
      return { items: await Promise.all(documents.map(({ value }) => roundSummary(store, value))), next };
    },
    "POST /rounds/new": async ({ body, requestId }) => {
      await makeEarlierRounds(store);
      return roundSummary(store, await openRound(store, derivedId(requestId), body));
    },
    "GET /rounds/{id}": async ({ id }) => roundView(service, await roundWith(id)),
    "GET /rounds/{id}/results": async ({ id, query: { limit, cursor } }) => {
      const { weights } = await roundWith(id);
      return fittingPage(limit, async (limit) => {
        const { documents, next } = await store.documents.list<Entry>(entryList(id), { limit, cursor });
        const entries = documents.map(({ value }) => value);
        return { items: await resultsOf(service, entries, { weights, withTimeline: true }), next };
      });
    },
    "GET /rounds/{id}/file": async ({ id, query: { format } }) =>
      roundFile(service, await loadRound(service, await roundWith(id), format === "html"), format),
    "PATCH /rounds/{id}": async ({ id, body: { name, weights } }) => {
      const round = await roundWith(id);
      if (weights !== undefined) checkWeights(weights);
      if (name !== undefined) await renameRound(store, round, name.trim());
      if (weights !== undefined) {
        const own = Object.keys(weights).length > 0 ? weights : undefined;
        await changeRound(store, id, (stored) => ({ ...stored, weights: own }));
      }
      return roundSummary(store, await roundWith(id));
    },
    "POST /rounds/{id}/files": async ({ id, body: { entry, ...sent } }) => {
      const round = await roundWith(id);
      await checkRoom(service);
      const files = await gradable(service, sent);
      const records = await inBatches(await addFiles(store, round, files, { entry }), async ({ id, submission }) => {
        await store.add({ id, createdAt: new Date().toISOString(), status: "queued", submission });
        const { status = "queued" } = (await store.get(id)) ?? {};
        if (status === "queued") await service.dispatch("grading", id);
        return { id, status };
      });
      log("info", "files added", { id, records: records.length });
      return { records, passedOver: files.passedOver };
    },
    "POST /rounds/{id}/links": async ({ id, requestId, raw }) => {
      const invited = (await entriesIn(store, (await roundWith(id)).id)).filter(({ isInvite }) => isInvite);
      const all = await inBatches(invited, (entry) =>
        relink(service, entry.id, requestId, isUnopened).catch(unlessGone),
      );
      const links = all.flatMap((linked) => (linked ? linkTo(service, linked, raw) : []));
      log("info", "relinked", { id, links: links.length });
      return { links };
    },
    "DELETE /rounds/{id}": async ({ id }) => {
      await eraseRound(store, await roundWith(id));
      log("info", "deleted", { id });
    },
  };
}
