// An address and a token, checked once, for each of the clients that speak HTTP.

import { InputError } from "../judge/errors/input-error.js";
import { readAnswer, type Shape, textField } from "./answers.js";
import { isLoopback } from "./loopback.js";
import { type Answer, call, type Patience, type Transport } from "./transport.js";

export interface ClientOptions extends Patience, Transport {
  /** Of a deployment or of `lbs serve`. A `#token=…` in it is used as the token. */
  readonly url: string;
  /** `lbsl` and `lbs` need it only where the deployment says so. */
  readonly token?: string;
}

export interface Connection {
  /** The header that carries the token. It throws rather than let one travel unencrypted. */
  auth(): Record<string, string>;
  send(path: string, init: RequestInit): Promise<Answer>;
  ask<T>(shape: Shape, path: string, init: RequestInit): Promise<T>;
}

function addressOf(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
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
  if (base.protocol === "http:" && !isLoopback(base.hostname)) {
    throw new InputError(`the token would go to ${base.host} unencrypted: use https://`);
  }
  return { Authorization: `Bearer ${token}` };
}

export function withQuery(path: string, query: object): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  return `${path}?${new URLSearchParams(given.map(([name, value]): [string, string] => [name, String(value)]))}`;
}

export function posting(body: object, headers: Record<string, string> = {}): RequestInit {
  return { method: "POST", headers: { "Content-Type": "application/json", ...headers }, body: JSON.stringify(body) };
}

/** For `catch`: gives undefined if the judge has no such thing. Any other 404 means that the address is wrong. */
export function unlessMissing(thing: "submission" | "invite"): (error: Error) => undefined {
  return (error) => {
    if (textField(error.cause, "detail")?.startsWith(`there is no ${thing}`)) return undefined;
    throw error;
  };
}

export function connectionTo(options: ClientOptions): Connection {
  const base = addressOf(options.url);
  const token = new URLSearchParams(base.hash.slice(1)).get("token") ?? options.token;
  const send: Connection["send"] = (path, init) => call(new URL(path, base), init, options);
  return {
    auth: () => authorization(base, token),
    send,
    ask: async (shape, path, init) => readAnswer(shape, (await send(path, init)).body, base.origin + base.pathname),
  };
}
