// Where `lbs serve` listens, and the names by which it may be called.
import { isIPv6 } from "node:net";
import { isLoopback } from "../../client/loopback.js";
import { InputError } from "../../judge/errors/input-error.js";
import type { FullStore } from "../../judge/records/store.js";
import type { SandboxName } from "../../judge/sandbox/sandbox.js";

export const DEFAULT_HOST = "127.0.0.1";
export const DEFAULT_PORT = 8032;

const OWN_NAMES = ["127.0.0.1", "localhost", "[::1]"];
/** Each stands for every address of this machine, and is no name by which to reach it. */
const EVERYWHERE: Readonly<Record<string, string>> = { "0.0.0.0": "127.0.0.1", "[::]": "[::1]" };
const LAST_ADDRESS = "settings/address";

export interface Reach {
  /** The address to listen on. */
  readonly host?: string;
  /** What others call it, through a tunnel or a proxy. */
  readonly publicUrl?: URL;
  readonly sandbox?: SandboxName;
}

/** As a URL spells it. */
function spelled({ host = DEFAULT_HOST }: Reach): string {
  const url = `http://${isIPv6(host) ? `[${host}]` : host}`;
  if (URL.canParse(url) && (isIPv6(host) || /^[\w.-]+$/.test(host))) return new URL(url).hostname;
  throw new InputError(`--host ${host} is no address: give one such as 0.0.0.0, with no port`);
}

/** The name by which this machine reaches the server. */
export function ownName(reach: Reach): string {
  return EVERYWHERE[spelled(reach)] ?? spelled(reach);
}

/** Any port will do with these, so that a forwarded one works. */
export function allowedNames(reach: Reach): string[] {
  return [...new Set([...OWN_NAMES, ownName(reach), ...(reach.publicUrl ? [reach.publicUrl.hostname] : [])])];
}

/** Refuses what would be unsafe or useless, and gives a warning for each way that a token could travel in the clear. */
export function checkReach(reach: Reach): string[] {
  const { publicUrl, sandbox } = reach;
  const host = spelled(reach);
  const isPublished = publicUrl !== undefined && !isLoopback(publicUrl.hostname);
  if (sandbox === "none" && (isPublished || !isLoopback(host))) {
    throw new InputError(
      "--sandbox none would let anyone with a link run code as you: it cannot go with a --host or --public-url that other machines reach",
    );
  }
  if (host in EVERYWHERE && publicUrl === undefined) {
    throw new InputError(`--host ${reach.host} needs --public-url, the address by which others will reach this server`);
  }
  if (isPublished && publicUrl.protocol === "http:") {
    return [`${publicUrl.origin} has no TLS, so tokens and code travel unencrypted. Use an https:// tunnel or proxy.`];
  }
  if (isLoopback(host)) return [];
  return [`This server has no TLS of its own, so tokens travel unencrypted from whatever connects to ${host}.`];
}

/** Kept with the records, so that `lbs invite` can make links without being told the address again. */
export async function rememberAddress({ documents }: FullStore, url: string): Promise<void> {
  const { version = 0, value } = (await documents.get<string>(LAST_ADDRESS)) ?? {};
  if (value !== url)
    await documents.put({ key: LAST_ADDRESS, value: url, version, createdAt: new Date().toISOString() });
}

export async function lastAddress({ documents }: FullStore): Promise<string | undefined> {
  return (await documents.get<string>(LAST_ADDRESS))?.value;
}
