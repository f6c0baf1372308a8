import type { TaskId } from "../judge/tasks/catalogue.js";
import { type Connection, type Download, unlessMissing } from "./connection.js";
import type {
  HistoryPage,
  InviteAmendment,
  InviteList,
  InviteQuery,
  InviteRequest,
  InviteView,
  Link,
  NewInvite,
} from "./interview-views.js";

/** The interviewer's side of interviews. */
export interface Invites {
  /** A retry after a lost answer may leave a spare invite, whose link nobody has. */
  invite(request: InviteRequest): Promise<NewInvite>;
  listInvites(query?: InviteQuery): Promise<InviteList>;
  /** Undefined if no invite has that id. */
  getInvite(id: string): Promise<InviteView | undefined>;
  /** One page of an interview's edits, oldest first. */
  history(id: string, cursor?: string): Promise<HistoryPage>;
  /** Adds time or reopens, renames, or keeps a note. Adding time is never retried, since it could be added twice. */
  amendInvite(id: string, amendment: InviteAmendment): Promise<InviteView>;
  /** Makes a new link. The earlier one stops working. */
  relink(id: string): Promise<Link>;
  /** Removes it with its drafts, runs and report. False if no invite has that id. */
  deleteInvite(id: string): Promise<boolean>;
  /** The invites on one seed, ranked, as a file. */
  round(seed: string, format: "html" | "csv", task?: TaskId): Promise<Download>;
  /** One record or invite as an HTML file. With `feedback`, only what may be sent to the candidate. */
  reportFile(id: string, options?: { readonly feedback?: boolean }): Promise<Download>;
  statement(task?: TaskId): Promise<string>;
}

export function invitesAt({ send, ask, download }: Connection): Invites {
  return {
    invite: (body) => ask("POST /invites", { body }, "token"),
    listInvites: (query = {}) => ask("GET /invites", { query }, "items"),
    getInvite: (id) => ask("GET /invites/{id}", { id }, "timeline").catch(unlessMissing),
    amendInvite: (id, body) =>
      ask("PATCH /invites/{id}", { id, body, ...(body.addMinutes && { retries: 0 }) }, "timeline"),
    history: (id, cursor) => ask("GET /invites/{id}/history", { id, query: { cursor } }, "items"),
    relink: (id) => ask("POST /invites/{id}/link", { id }, "token"),
    deleteInvite: async (id) => Boolean(await send("DELETE /invites/{id}", { id }).catch(unlessMissing)),
    round: (seed, format, task) => download("GET /rounds", { query: { seed, format, task } }),
    reportFile: (id, { feedback } = {}) => download("GET /reports/{id}", { id, query: { feedback } }),
    statement: async (task) => new TextDecoder().decode((await send("GET /statement", { query: { task } })).body),
  };
}
