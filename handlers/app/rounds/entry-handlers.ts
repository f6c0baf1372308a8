import type { entryRoutes } from "../../../client/api/entries.js";
import type { EntryView } from "../../../client/rounds.js";
import { renameRecord } from "../../../judge/interviews/interviewer-actions.js";
import { NEEDS_COMMAND, OTHER } from "../../../judge/languages/other.js";
import { derivedId } from "../../../judge/records/derived-id.js";
import type { Entry } from "../../../judge/records/entries.js";
import { roundNamed } from "../../../judge/records/rounds.js";
import { gradedRow, ungradedRow } from "../../../judge/reports/table-row.js";
import { countsUnasked, linkCopy, moveEntry, rejudgingTerms, setMark } from "../../../judge/rounds/corrections.js";
import { makeEarlierRounds } from "../../../judge/rounds/earlier-releases.js";
import { eraseEntry } from "../../../judge/rounds/erase.js";
import { notesOn } from "../../../judge/rounds/notes.js";
import { findEntry, outcomeOf, resultInRound } from "../../../judge/rounds/results.js";
import { clipped } from "../../../judge/text/printable.js";
import { HttpError } from "../../http-error.js";
import { found, type Handlers } from "../handler.js";
import { checkRoom } from "../intake.js";
import { amendNote } from "../notes.js";
import type { Service } from "../service.js";

const THING = "record or invite";

async function entryView(service: Service, entry: Entry): Promise<EntryView> {
  const { result, round } = await found(THING, entry.id, () => resultInRound(service, entry));
  const row = "report" in result ? gradedRow(result) : ungradedRow(result);
  const notes = await notesOn(service.store, entry.records[0] ?? entry.id);
  return { ...row, notes, counted: result.counted, round: round && { id: round.id, name: round.name } };
}

export function entryHandlers(service: Service): Handlers<typeof entryRoutes> {
  const { store, log } = service;
  async function entryWith(id: string): Promise<Entry> {
    await makeEarlierRounds(store);
    return found(THING, id, () => findEntry(store, id));
  }
  return {
    "GET /entries/{id}": async ({ id }) => entryView(service, await entryWith(id)),
    "PATCH /entries/{id}": async ({ id, body: { mark, round: name, candidate, note }, user }) => {
      const entry = await entryWith(id);
      if (name !== undefined) {
        const round = await roundNamed(store, name);
        if (round === undefined) throw new HttpError(400, `there is no round named "${clipped(name, 64)}"`);
        await moveEntry(service, entry, round);
      }
      if (mark !== undefined) await setMark(store, entry, mark);
      await amendNote(service, id, user, note);
      if (candidate !== undefined) await renameRecord(service, id, candidate);
      return entryView(service, await entryWith(id));
    },
    "POST /entries/{id}/rejudge": async ({ id: given, body: { count, ...changes }, requestId }) => {
      const entry = await entryWith(given);
      const record = (await store.get(given)) ?? (await outcomeOf(store, entry)).counts;
      if (record?.report === undefined)
        throw new HttpError(409, "it has not been graded yet, so it cannot be rejudged");
      const submission = { ...record.submission, ...rejudgingTerms(record, changes) };
      const { language } = submission;
      const reason = language === OTHER ? NEEDS_COMMAND : await service.unavailable(language);
      if (reason !== undefined) throw new HttpError(422, `this judge cannot grade it: ${reason}`);
      const [id, counts] = [derivedId(requestId), count ?? countsUnasked(record, changes)];
      const earlier = await store.get(id);
      if (earlier !== undefined) return { id, status: earlier.status, counts };
      await checkRoom(service);
      await linkCopy(store, record.id, id, counts);
      await store.add({ id, createdAt: new Date().toISOString(), status: "queued", submission });
      await service.dispatch("grading", id);
      log("info", "rejudged", { id: record.id, copy: id, counts });
      return { id, status: "queued", counts };
    },
    "DELETE /entries/{id}": async ({ id }) => {
      await eraseEntry(store, await entryWith(id));
      log("info", "deleted", { id });
    },
  };
}
