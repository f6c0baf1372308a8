// How a route is declared. The server's checks, /openapi.json and the client's types all follow from one declaration.

import type { z } from "zod";
import type { Role } from "../../judge/rules/roles.js";
import type { Immutable } from "../../judge/schema/report-schema.js";
import type { BodyLimit } from "./limits.js";

/** For the team, the least role that may call it. A candidate sends the token in their link. */
export type Caller = "anyone" | Role | "candidate";

export interface Route {
  readonly caller: Caller;
  /** A viewer may send only these fields of the body. */
  readonly viewerFields?: readonly string[];
  readonly operationId: string;
  readonly summary: string;
  readonly query?: z.ZodObject;
  readonly headers?: z.ZodObject;
  readonly body?: { readonly schema: z.ZodType; readonly limit: BodyLimit };
  /** True if the schemas only describe the request, which the handler checks itself. */
  readonly checksItself?: true;
  /** Default: 200. */
  readonly status?: 201 | 202 | 204;
  /** A schema for JSON, or the media types of anything else. A 204 has none. */
  readonly answer?: z.ZodType | readonly string[];
  /** With the answer's `id` after it, this is the Location header. */
  readonly location?: string;
  /** By status, besides those that follow from the caller and the schemas. */
  readonly errors?: Readonly<Record<number, string>>;
}

/** By method and path, such as "GET /invites/{id}". */
export type Routes = Readonly<Record<`${"GET" | "POST" | "PUT" | "PATCH" | "DELETE" | "OPTIONS"} /${string}`, Route>>;

/** A value as a caller sends it. */
export type Sent<Schema> = Immutable<z.input<Schema>>;
/** A value once it has passed its schema. */
export type Checked<Schema> = Immutable<z.output<Schema>>;

/** Whether a request to it may change what is stored. It is safe to send such a request again with its Idempotency-Key. */
export function isChange(key: string, { caller }: Route): boolean {
  return caller !== "anyone" && !key.startsWith("GET ");
}
