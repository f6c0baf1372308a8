// An address and a token, checked once, for each of the clients that speak HTTP.

import { InputError } from "../judge/errors/input-error.js";
import { newId } from "../judge/records/id.js";
import { readAnswer } from "./answers.js";
import type { Checked, Sent } from "./api/route.js";
import type { Api } from "./api/routes.js";
import { isLoopback } from "./loopback.js";
import { ServiceError } from "./service-error.js";
import { type Answer, call, type Patience, type Transport } from "./transport.js";

export interface ClientOptions extends Patience, Transport {
  /** Of a deployment or of `lbs serve`. A `#token=…` in it is used as the token. */
  readonly url: string;
  /** `lbsl` and `lbs` need it only where the deployment says so. */
  readonly token?: string;
}

/** What a call of a route gives it. */
type Input<Key extends keyof Api> = (Key extends `${string}{id}${string}` ? { readonly id: string } : unknown) &
  (Api[Key] extends { query: { shape: infer Fields } }
    ? { readonly query: { readonly [Name in keyof Fields]?: unknown } }
    : unknown) &
  (Api[Key] extends { body: { schema: infer Schema } } ? { readonly body: Sent<Schema> } : unknown) &
  Settings;

type Output<Key extends keyof Api> = Api[Key] extends { answer: infer Schema } ? Checked<Schema> : never;

export interface ChangeOptions {
  /** Give one, of random text, to make a retry of your own safe. The client's own retries always are. */
  readonly idempotencyKey?: string;
}

interface Settings extends Pick<Patience, "retries">, ChangeOptions {
  readonly signal?: AbortSignal;
  readonly withoutToken?: boolean;
}

export interface Download {
  readonly filename: string;
  readonly body: Uint8Array;
}

export interface Connection {
  send<Key extends keyof Api>(route: Key, input: Input<Key>): Promise<Answer>;
  /** For a route that answers JSON, which must have `field`. */
  ask<Key extends keyof Api>(route: Key, input: Input<Key>, field: keyof Output<Key>): Promise<Output<Key>>;
  download<Key extends keyof Api>(route: Key, input: Input<Key>): Promise<Download>;
  /** False if there was no such thing. */
  remove(route: Extract<keyof Api, `DELETE ${string}`>, id: string): Promise<boolean>;
}

function addressOf(text: string): URL {
  let url: URL | undefined;
  try {
    url = new URL(text);
  } catch {
    // Not every browser that runs the pages has URL.canParse.
  }
  if (url === undefined || !/^https?:$/.test(url.protocol)) {
    throw new InputError(`"${text.split("#")[0]}" is no address: it must start with https:// or http://`);
  }
  if (url.username || url.password) throw new InputError("the address must not hold a user name or a password");
  url.pathname = url.pathname.replace(/\/(interview\.html)?$|$/, "/");
  return url;
}

function authorization(base: URL, token: string | undefined): Record<string, string> {
  if (!token) return {};
  if (!/^[!-~]+$/.test(token)) throw new InputError("the token must be printable ASCII, with no spaces");
  // A page sends the token only to the server that it came from.
  const isOwnServer = (globalThis as { location?: { origin: string } }).location?.origin === base.origin;
  if (base.protocol === "http:" && !isLoopback(base.hostname) && !isOwnServer) {
    throw new InputError(`the token would go to ${base.host} unencrypted: use https://`);
  }
  return { Authorization: `Bearer ${token}` };
}

/** For `catch`: gives undefined if the judge has no such thing. Any other 404 means that the address is wrong. */
export function unlessMissing(error: unknown): undefined {
  // Only the judge's own refusals have a cause, and an earlier release's have no reason.
  if (error instanceof ServiceError && error.status === 404 && error.cause && error.reason !== "no_route")
    return undefined;
  throw error;
}

/** `crypto.randomUUID` is missing on a page that has no TLS. */
export const randomKey = (): string => newId() + newId();

export function connectionTo(options: ClientOptions): Connection {
  const base = addressOf(options.url);
  const token = new URLSearchParams(base.hash.slice(1)).get("token") ?? options.token;

  async function send(
    route: string,
    input: Settings & { id?: string; query?: object; body?: unknown },
  ): Promise<Answer> {
    const { id = "", query = {}, body, signal, withoutToken, retries = options.retries } = input;
    const [method, path] = route.split(" ") as [string, string];
    const url = new URL(`.${path.replace("{id}", encodeURIComponent(id))}`, base);
    for (const [name, value] of Object.entries(query))
      if (value !== undefined) url.searchParams.set(name, String(value));
    const headers = {
      ...(body !== undefined && { "Content-Type": "application/json" }),
      ...(withoutToken ? {} : authorization(base, token)),
      // The solver's routes change nothing, and other sites may call them only with the usual headers.
      ...(method !== "GET" && !path.startsWith("/lbs") && { "Idempotency-Key": input.idempotencyKey ?? randomKey() }),
    };
    return call(url, { method, headers, body: JSON.stringify(body), signal }, { ...options, retries });
  }

  return {
    send,
    ask: async (route, input, field) => readAnswer(field, (await send(route, input)).body, base.origin + base.pathname),
    async download(route, input) {
      const { headers, body } = await send(route, input);
      const disposition = headers.get("Content-Disposition") ?? "";
      const [, plain = "download", exact = plain] =
        /filename="([^"]*)"(?:; filename\*=UTF-8''(\S+))?/.exec(disposition) ?? [];
      // It must not be a path.
      const filename = decodeURIComponent(exact);
      return { filename: /^[\p{L}\p{N}_-][\p{L}\p{M}\p{N}_.-]*$/u.test(filename) ? filename : "download", body };
    },
    async remove(route, id) {
      try {
        return Boolean(await send(route, { id }));
      } catch (error) {
        unlessMissing(error);
        // An earlier try whose answer was lost has most likely removed it.
        return (error as ServiceError).mayHaveWorked;
      }
    },
  };
}
