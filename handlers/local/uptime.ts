import type { Invite } from "../../judge/interviews/invite.js";
import { settledInvite } from "../../judge/interviews/invites.js";
import type { Heartbeat } from "../../judge/interviews/outages.js";
import { readHeartbeat, writeHeartbeat } from "../../judge/interviews/outages.js";
import { unlessGone } from "../../judge/interviews/refusal.js";
import type { InterviewContext, Tombstone } from "../../judge/interviews/storage.js";
import { INVITE_QUEUE, isLive } from "../../judge/interviews/storage.js";
import type { FullStore } from "../../judge/records/store.js";

/** After a failed write the heartbeat stops for long enough to be an outage. Pages send their saves again sooner. */
const SILENCE_MS = 3000;

/** More interviews than one machine could serve at once. */
const MOST_RUNNING = 10_000;

/** The server's side of judge/interviews/outages.ts. */
export class Uptime {
  readonly #store: FullStore;
  #isStarting = true;
  #failedAt = 0;

  constructor(store: FullStore) {
    this.#store = store;
  }

  readonly heartbeat = (): Promise<Heartbeat | undefined> => readHeartbeat(this.#store, this.#isStarting);

  readonly onStoreFailure = (): void => {
    this.#failedAt = Date.now();
  };

  /** Gives back any outage since the last beat, and only then beats again. An idle server writes nothing. */
  async beat(context: InterviewContext): Promise<void> {
    const [last, now] = [await this.heartbeat(), Date.now()];
    const running = (limit: number) =>
      this.#store.documents.due<Invite | Tombstone>(INVITE_QUEUE, limit, Number.MAX_SAFE_INTEGER);
    if (Math.abs(now - this.#failedAt) < SILENCE_MS || (!this.#isStarting && (await running(1)).length === 0)) return;
    if (last && Math.abs(now - last.at) >= last.shortestMs) {
      await Promise.all(
        (await running(MOST_RUNNING))
          .filter(isLive)
          .map(({ value }) => settledInvite(context, value.id).catch(unlessGone)),
      );
    }
    await writeHeartbeat(this.#store, Date.now());
    this.#isStarting = false;
  }
}
