// Gives an interview that has ended its record, under the invite's id. However often that is done, there is one.

import type { LanguageId } from "../languages/catalogue.js";
import { languages } from "../languages/catalogue.js";
import type { FullStore, GradingRecord } from "../records/store.js";
import type { Submission } from "../schema/submission.js";
import { announce } from "./announcements.js";
import { finalVersions } from "./deadline.js";
import type { Code, Ending, Invite } from "./invite.js";
import type { InterviewContext } from "./storage.js";
import { readInvite, writeInvite } from "./storage.js";

export function submissionOf(
  { candidate, seed, suiteVersion = 1, task, allowSlow }: Invite,
  { language, source }: Code,
): Submission {
  return {
    language,
    source,
    candidate,
    seed,
    suiteVersion,
    task,
    allowSlow,
    file: `solution.${languages[language].extensions[0]}`,
  };
}

/** The invite with the language of the version that counted, which only its record knows. */
export function withRecord(invite: Invite, record: GradingRecord | undefined): Invite {
  if (record === undefined || invite.ending === undefined) return invite;
  return { ...invite, ending: { ...invite.ending, language: record.submission.language as LanguageId } };
}

/** Replaces the record of an earlier ending. False if this ending had its record already, or needs none. */
async function storeRecord(store: FullStore, invite: Invite): Promise<boolean> {
  const { id, ending } = invite;
  const [first] = await finalVersions(store, invite);
  if (first === undefined || ending === undefined) return false;
  const record = { id, createdAt: ending.at, status: "queued", submission: submissionOf(invite, first) } as const;
  if (await store.add(record)) return true;
  const existing = await store.get(id);
  if (existing?.createdAt === ending.at && existing.submission.source === first.source) return false;
  await store.remove(id);
  if (!(await store.add(record)) && !(await store.get(id))) throw new Error("the earlier record is still being erased");
  return true;
}

export async function fileInvite(context: InterviewContext, invite: Invite): Promise<void> {
  const { store, dispatch } = context;
  const { id } = invite;
  await announce(store, id, invite.ending as Ending);
  const isAdded = await storeRecord(store, invite);
  const current = await readInvite(store, id);
  // It was deleted or reopened meanwhile, perhaps before there was a record to go with it.
  if (current?.value.ending === undefined) return void (await store.remove(id));
  const { value, version } = current;
  if (value.revision !== invite.revision || value.ending?.at !== invite.ending?.at) return fileInvite(context, value);
  if (!value.filed) await writeInvite(store, { ...value, filed: true }, version);
  if (isAdded) await dispatch("grading", id);
  if (value.ending?.language === undefined) await dispatch("webhook", id);
}
