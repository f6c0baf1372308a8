import type { Checked } from "../../client/api/route.js";
import type { Api } from "../../client/api/routes.js";
import type { Role, User } from "../../judge/rules/roles.js";
import { clipped } from "../../judge/text/printable.js";
import { HttpError } from "../http-error.js";
import { MAX_PAGE_BYTES } from "../limits.js";

/** A request whose caller and fields have been checked. */
export interface Request<Route> {
  /** The `{id}` in the path. */
  readonly id: string;
  /** The id of the caller's own invite. */
  readonly invite: Route extends { caller: "candidate" } ? string : never;
  readonly user: Route extends { caller: Role } ? User : never;
  readonly query: Route extends { query: infer Schema } ? Checked<Schema> : never;
  readonly headers: Route extends { headers: infer Schema } ? Checked<Schema> : never;
  readonly body: Route extends { body: { schema: infer Schema } } ? Checked<Schema> : never;
  /** When it reached the server, in milliseconds since 1970. */
  readonly arrivedAt: number;
  /** The same for a request that is sent again with its Idempotency-Key, and otherwise new. */
  readonly requestId: string;
  readonly raw: globalThis.Request;
}

export type Answer<Route> = Route extends { answer: infer Schema }
  ? Schema extends readonly string[]
    ? Response
    : Checked<Schema>
  : unknown;

/** A handler for each of these routes. */
export type Handlers<Routes = Api> = {
  readonly [Key in keyof Routes]: (request: Request<Routes[Key]>) => Answer<Routes[Key]> | Promise<Answer<Routes[Key]>>;
};

/** What `find` gives for an id from a path, or a 404. */
export async function found<T>(thing: string, id: string, find: () => Promise<T | undefined | false>): Promise<T> {
  const value = /^[\w-]{1,64}$/.test(id) && (await find());
  if (!value) throw new HttpError(404, `there is no ${thing} ${clipped(id, 64)}`, { members: { reason: "not_found" } });
  return value;
}

/** A page of large items comes out shorter than `limit`. */
export async function fittingPage<Page extends { readonly items: readonly unknown[] }>(
  limit: number,
  read: (limit: number) => Promise<Page>,
): Promise<Page> {
  const page = await read(limit);
  let bytes = 0;
  const fitting = page.items.findIndex((item) => {
    bytes += Buffer.byteLength(JSON.stringify(item));
    return bytes > MAX_PAGE_BYTES;
  });
  return fitting < 0 || page.items.length === 1 ? page : fittingPage(Math.max(1, fitting), read);
}

/** A header is ASCII, so any other name is given twice, as RFC 6266 says. */
export function attachment(body: string | Uint8Array<ArrayBuffer>, type: string, filename: string): Response {
  const plain = filename.replace(/[^\w.-]/gu, "_");
  const exact = plain === filename ? "" : `; filename*=UTF-8''${encodeURIComponent(filename)}`;
  return new Response(body, {
    headers: { "Content-Type": type, "Content-Disposition": `attachment; filename="${plain}"${exact}` },
  });
}
