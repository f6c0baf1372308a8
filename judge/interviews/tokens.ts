// A link's token names its invite, so it is found with no index. Only the token's hash is stored.

import { randomBytes } from "node:crypto";
import { sha256 } from "../text/sha256.js";
import type { Invite } from "./invite.js";

const SECRET_BYTES = 24;
const SECRET_LENGTH = 2 * SECRET_BYTES;
const ID_LENGTH = 16;

function xor(a: string, b: string): string {
  return (BigInt(`0x${a}`) ^ BigInt(`0x${b}`)).toString(16).padStart(ID_LENGTH, "0");
}

/** The id is the end of the secret's hash. A later link's token ends in a mask that turns that into the same id. */
export function identityOf(token: string): Pick<Invite, "id" | "tokenHash"> {
  const mask = /^[\da-f]{16}$/.exec(token.slice(SECRET_LENGTH))?.[0] ?? "0";
  return { id: xor(sha256(token.slice(0, SECRET_LENGTH)).slice(-ID_LENGTH), mask), tokenHash: sha256(token) };
}

/** For a new invite, or for the one with this id. In hex, since mail programs leave a closing "-" or "_" out of a link. */
export function newToken(id?: string): string {
  const secret = randomBytes(SECRET_BYTES).toString("hex");
  return id === undefined ? secret : secret + xor(identityOf(secret).id, id);
}
