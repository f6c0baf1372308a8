// What counts when the time runs out. Bad luck must not decide it, so every version that may be the best is graded.

import type { LanguageId } from "../languages/catalogue.js";
import { sampleSource } from "../languages/starter.js";
import type { FullStore } from "../records/store.js";
import type { Code, Invite } from "./invite.js";
import { deadlineOf, isRunning, isSameCode } from "./invite.js";
import { readRun } from "./storage.js";

export interface FinalVersion extends Code {
  readonly origin: "draft" | "run";
}

export function starterOf({ task }: Invite, language: LanguageId): string {
  return sampleSource(language, "starter", task);
}

/** False for code that is blank, or the starter apart from white space. */
export function isWritten(invite: Invite, { language, source }: Code): boolean {
  const squeezed = (text: string): string => text.replace(/\s+/g, "");
  return !["", squeezed(starterOf(invite, language))].includes(squeezed(source));
}

/** Ends the interview if its time is up at `now`. */
export function withDeadline(invite: Invite, now: number): Invite {
  const deadline = deadlineOf(invite) as number;
  if (!isRunning(invite) || now < deadline) return invite;
  const written =
    invite.drafts.find((draft) => isWritten(invite, draft)) ?? invite.runs.findLast((run) => run.language);
  const ending = { at: new Date(deadline).toISOString(), by: "deadline", language: written?.language } as const;
  return { ...invite, ending, filed: false };
}

/** The invite as it stood at `moment`, for a request that arrived before a deadline which has been applied since. */
export function beforeDeadline(invite: Invite, moment: number): Invite {
  const { ending, filed: _, ...running } = invite;
  return ending?.by === "deadline" && moment < Date.parse(ending.at) ? running : invite;
}

/** What is graded: the code that was submitted, or else each written draft, latest first, and the last run's code. */
export async function finalVersions(store: FullStore, invite: Invite): Promise<FinalVersion[]> {
  const asDrafts = (codes: readonly Code[]): FinalVersion[] => codes.map((code) => ({ ...code, origin: "draft" }));
  const submitted = asDrafts(invite.drafts.filter(({ language }) => language === invite.ending?.language));
  if (invite.ending?.by !== "deadline" || invite.ending.language === undefined) return submitted;
  const versions = asDrafts(invite.drafts.filter((draft) => isWritten(invite, draft)));
  const last = invite.runs.findLast((run) => run.language) ?? invite.runs.at(-1);
  const run = last && (await readRun(store, last.id));
  if (run && isWritten(invite, run) && !versions.some((version) => isSameCode(version, run))) {
    versions.push({ language: run.language, source: run.source, origin: "run" });
  }
  return versions.length > 0 ? versions : submitted;
}
