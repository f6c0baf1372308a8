import type { TaskId } from "../judge/tasks/catalogue.js";
import { type ChangeOptions, type Connection, type Download, unlessMissing } from "./connection.js";
import type {
  HistoryPage,
  InviteAmendment,
  InvitedList,
  InviteList,
  InviteListRequest,
  InviteQuery,
  InviteRequest,
  InviteView,
  NewInvite,
  NewLink,
} from "./interview-views.js";

/** The interviewer's side of interviews. */
export interface Invites {
  invite(request: InviteRequest, options?: ChangeOptions): Promise<NewInvite>;
  /** Invites all of them or none, in one request. */
  inviteList(request: InviteListRequest, options?: ChangeOptions): Promise<InvitedList>;
  listInvites(query?: InviteQuery): Promise<InviteList>;
  /** Undefined if no invite has that id. */
  getInvite(id: string): Promise<InviteView | undefined>;
  /** One page of an interview's edits, oldest first. */
  history(id: string, cursor?: string): Promise<HistoryPage>;
  /** Adds time or reopens, corrects the name or email, or keeps a note. */
  amendInvite(id: string, amendment: InviteAmendment, options?: ChangeOptions): Promise<InviteView>;
  /** Makes a new link. The earlier one stops working. */
  relink(id: string, options?: ChangeOptions): Promise<NewLink>;
  /** Removes it with its drafts, runs and report. False if no invite has that id. */
  deleteInvite(id: string): Promise<boolean>;
  /** The invites on one seed, ranked, as a file. */
  round(seed: string, format: "html" | "csv", task?: TaskId): Promise<Download>;
  /** One record or invite as an HTML file. With `feedback`, only what may be sent to the candidate. */
  reportFile(id: string, options?: { readonly feedback?: boolean }): Promise<Download>;
  statement(task?: TaskId): Promise<string>;
}

export function invitesAt({ send, ask, download, remove }: Connection): Invites {
  return {
    invite: (body, options) => ask("POST /invites", { body, ...options }, "token"),
    inviteList: (body, options) => ask("POST /invites/list", { body, ...options }, "invites"),
    listInvites: (query = {}) => ask("GET /invites", { query }, "items"),
    getInvite: (id) => ask("GET /invites/{id}", { id }, "timeline").catch(unlessMissing),
    amendInvite: (id, body, options) => ask("PATCH /invites/{id}", { id, body, ...options }, "timeline"),
    history: (id, cursor) => ask("GET /invites/{id}/history", { id, query: { cursor } }, "items"),
    relink: (id, options) => ask("POST /invites/{id}/link", { id, ...options }, "token"),
    deleteInvite: (id) => remove("DELETE /invites/{id}", id),
    round: (seed, format, task) => download("GET /rounds", { query: { seed, format, task } }),
    reportFile: (id, { feedback } = {}) => download("GET /reports/{id}", { id, query: { feedback } }),
    statement: async (task) => new TextDecoder().decode((await send("GET /statement", { query: { task } })).body),
  };
}
