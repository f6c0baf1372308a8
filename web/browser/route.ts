import type { TableRow } from "../../judge/reports/table-row.js";
import { cell } from "./cell.js";
import { access } from "./token.js";

/** The address's fragment, such as `#/records?language=go`. */
export interface Route {
  readonly path: readonly string[];
  readonly query: URLSearchParams;
}

/** A token in the address is taken out of it, so that it is not bookmarked or shared by mistake. */
export function readAddress(): Route {
  const token = /^#token=(.+)/.test(location.hash) && new URLSearchParams(location.hash.slice(1)).get("token");
  if (token) {
    access.set({ token });
    history.replaceState(null, "", "#/");
  }
  const [path = "", query] = location.hash.slice(1).split("?");
  return { path: path.split("/").filter(Boolean), query: new URLSearchParams(query) };
}

export const route = cell(readAddress());

addEventListener("hashchange", () => route.set(readAddress()));

export function recordAddress(id: string): string {
  return `#/records/${encodeURIComponent(id)}`;
}

export function inviteAddress(id: string): string {
  return `#/invites/${encodeURIComponent(id)}`;
}

export function roundAddress(id: string): string {
  return `#/rounds/${encodeURIComponent(id)}`;
}

/** The page that shows a person's result best. */
export function rowAddress({ invite, record, entryId = "" }: TableRow): string {
  if (invite && [undefined, invite.id].includes(record)) return inviteAddress(invite.id);
  return record === undefined ? `#/entries/${encodeURIComponent(entryId)}` : recordAddress(record);
}
