// What the server last said of the interview, and its clock.

import type { InterviewView } from "../../../client/interview-views.js";
import { ServiceError } from "../../../client/service-error.js";
import { cell } from "../cell.js";
import { failureText, isRefusal } from "../failure.js";
import { api, token } from "./api.js";

/** Often enough to learn of added time, a reopening or another tab's work, and to correct the clock. */
const LOOK_MS = 5000;
/** For a verdict to come, or the server to come back. */
const WAITING_MS = 1000;

export interface Session {
  readonly view?: InterviewView;
  /** Whether the link is unknown, or its invite was deleted. */
  readonly invalid?: boolean;
  /** Why the last look failed. */
  readonly error?: string;
}

export const session = cell<Session>({ invalid: token === undefined });

/** The server's clock less this machine's, which may be set wrong. */
let clockOffset = 0;
let nextLook: ReturnType<typeof setTimeout> | undefined;

export const serverTime = (): string => new Date(Date.now() + clockOffset).toISOString();

export function msLeft(): number {
  return Date.parse(session.get().view?.deadline ?? "") - Date.now() - clockOffset;
}

function lookAgain(): void {
  clearTimeout(nextLook);
  const { view, invalid, error } = session.get();
  if (invalid) return;
  const awaitsVerdict = view?.status === "submitted" && view.showVerdict && !view.verdict;
  if (error || awaitsVerdict) nextLook = setTimeout(refresh, WAITING_MS);
  else if (view?.status === "started") nextLook = setTimeout(refresh, Math.max(250, Math.min(LOOK_MS, msLeft())));
  else if (!document.hidden) nextLook = setTimeout(refresh, LOOK_MS);
}

/** Takes the answer to a request that is under way. */
export async function adopt(answer: Promise<InterviewView>): Promise<void> {
  const before = session.get().view;
  const view = await answer;
  // Answers may pass each other on the way, and an ended interview opens again only with another deadline.
  const last = session.get().view;
  if (
    last === undefined ||
    // No answer came meanwhile, so this is the newest, even if the server's clock was set back.
    last === before ||
    (view.now >= last.now && (view.ending || !last.ending || view.deadline !== last.deadline))
  ) {
    // Taken as the answer arrives, so the time shown is at most its journey too long.
    clockOffset = Date.parse(view.now) - Date.now();
    session.set({ view });
  }
  lookAgain();
}

/** Never rejects. */
export async function refresh(): Promise<void> {
  if (session.get().invalid) return;
  await adopt(api.view()).catch((error) => {
    const invalid = isRefusal(error) && error.status === 401;
    session.set(invalid ? { invalid } : { ...session.get(), error: failureText(error) });
    lookAgain();
  });
}

/** For `catch`: a refusal may mean that the interview has moved on without this tab. It is thrown again. */
export async function afterRefresh(error: unknown): Promise<never> {
  if (error instanceof ServiceError && (error.status === 401 || error.status === 409)) await refresh();
  throw error;
}
