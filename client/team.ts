import type { Role } from "../judge/rules/roles.js";
import type { Checked, Sent } from "./api/route.js";
import type * as api from "./api/team.js";
import type { ChangeOptions, Connection, Download } from "./connection.js";

export interface Me extends Checked<typeof api.me> {}
export interface Member extends Checked<typeof api.member> {}
export interface NewToken extends Checked<typeof api.newToken> {}
export interface LogLine extends Checked<typeof api.logLine> {}
export interface LogPage extends Checked<typeof api.logPage> {}
export interface ExportRequest extends Sent<typeof api.exportRequest> {}

/** All but `me` need the admin role. */
export interface Team {
  /** The name and role of this client's token. */
  me(): Promise<Me>;
  listTokens(): Promise<readonly Member[]>;
  addToken(name: string, role: Role, options?: ChangeOptions): Promise<NewToken>;
  /** False if no token has that name. */
  removeToken(name: string): Promise<boolean>;
  /** Newest first. */
  log(query?: { readonly limit?: number; readonly cursor?: string }): Promise<LogPage>;
  /** Everything that is stored about one person, as a zip. */
  exportPerson(who: ExportRequest): Promise<Download>;
}

export function teamAt({ ask, download, remove }: Connection): Team {
  return {
    me: () => ask("GET /me", {}, "role"),
    listTokens: async () => (await ask("GET /tokens", {}, "items")).items,
    addToken: (name, role, options) => ask("POST /tokens", { body: { name, role }, ...options }, "token"),
    removeToken: (name) => remove("DELETE /tokens/{id}", name),
    log: (query = {}) => ask("GET /log", { query }, "items"),
    exportPerson: (body) => download("POST /exports", { body }),
  };
}
