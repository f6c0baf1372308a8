// What counts when the time runs out. Bad luck must not decide it, so every version that may be the best is graded.

import type { LanguageId } from "../languages/catalogue.js";
import { sampleSource } from "../languages/starter.js";
import type { FullStore } from "../records/store.js";
import type { Code, Invite } from "./invite.js";
import { deadlineOf, isRunning, isSameCode } from "./invite.js";
import { isRight, type Run } from "./run.js";
import { readRun } from "./storage.js";

export interface FinalVersion extends Code {
  readonly origin: "draft" | "run" | "rightRun" | "submission";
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
    invite.drafts.find((draft) => isWritten(invite, draft)) ??
    invite.runs.findLast((run) => run.language) ??
    invite.submitted;
  const ending = { at: new Date(deadline).toISOString(), by: "deadline", language: written?.language } as const;
  return { ...invite, ending, filed: false };
}

/** The invite as it stood at `moment`, for a request that arrived before a deadline which has been applied since. */
export function beforeDeadline(invite: Invite, moment: number): Invite {
  const { ending, filed: _, ...running } = invite;
  return ending?.by === "deadline" && moment < Date.parse(ending.at) ? running : invite;
}

/** The latest run that was right on all its inputs. */
async function lastRightRun(store: FullStore, { runs }: Invite): Promise<Run | undefined> {
  for (const { id } of runs.toReversed()) {
    const run = await readRun(store, id);
    const results = run?.outcome?.results ?? [];
    if (results.length > 0 && results.every(isRight)) return run;
  }
  return undefined;
}

/**
 * What is graded: the code that was submitted. After a deadline it is each written draft, latest first, the code of the
 * last run and of the last right run, and what was submitted before a reopening.
 */
export async function finalVersions(store: FullStore, invite: Invite): Promise<FinalVersion[]> {
  const asDrafts = (codes: readonly Code[]): FinalVersion[] => codes.map((code) => ({ ...code, origin: "draft" }));
  const submitted = asDrafts(invite.drafts.filter(({ language }) => language === invite.ending?.language));
  if (invite.ending?.by !== "deadline" || invite.ending.language === undefined) return submitted;
  const versions = asDrafts(invite.drafts.filter((draft) => isWritten(invite, draft)));
  const last = invite.runs.findLast((run) => run.language) ?? invite.runs.at(-1);
  const others = [
    ["run", last && (await readRun(store, last.id))],
    ["rightRun", await lastRightRun(store, invite)],
    ["submission", invite.submitted],
  ] as const;
  for (const [origin, code] of others) {
    if (code && isWritten(invite, code) && !versions.some((version) => isSameCode(version, code)))
      versions.push({ language: code.language, source: code.source, origin });
  }
  return versions.length > 0 ? versions : submitted;
}
