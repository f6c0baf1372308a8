// A link's token names its invite, so it is found with no index. Only the token's hash is stored.

import { createHmac, randomBytes } from "node:crypto";
import { updateDocument } from "../records/documents.js";
import type { FullStore } from "../records/store.js";
import { sha256 } from "../text/sha256.js";
import type { Invite } from "./invite.js";

const SECRET_BYTES = 24;
const SECRET_LENGTH = 2 * SECRET_BYTES;
const ID_LENGTH = 16;
const SALT_KEY = "settings/salt";

function xor(a: string, b: string): string {
  return (BigInt(`0x${a}`) ^ BigInt(`0x${b}`)).toString(16).padStart(ID_LENGTH, "0");
}

/** The id is the end of the secret's hash. A later link's token ends in a mask that turns that into the same id. */
export function identityOf(token: string): Pick<Invite, "id" | "tokenHash"> {
  const mask = /^[\da-f]{16}$/.exec(token.slice(SECRET_LENGTH))?.[0] ?? "0";
  return { id: xor(sha256(token.slice(0, SECRET_LENGTH)).slice(-ID_LENGTH), mask), tokenHash: sha256(token) };
}

/** Tells one link of an invite from another, and gives away nothing of either. */
export const linkIdOf = (tokenHash: string): string => sha256(tokenHash).slice(0, ID_LENGTH);

/** For a new invite, or for the one with this id. `label` tells the tokens of one request apart. */
export type NewToken = (label: string, id?: string) => string;

/**
 * The tokens of one request follow from `requestId`, so a request that is sent again gets its links again, though none
 * is stored. The store's own random salt keeps a weak id from making a weak token.
 */
export async function tokensFor({ documents }: FullStore, requestId: string): Promise<NewToken> {
  const fresh = { value: randomBytes(SECRET_BYTES).toString("hex"), createdAt: new Date().toISOString() };
  await updateDocument<string>(documents, SALT_KEY, (stored) => (stored ? undefined : fresh));
  const salt = (await documents.get<string>(SALT_KEY))?.value as string;
  return (label, id) => {
    // In hex, since mail programs leave a closing "-" or "_" out of a link.
    const secret = createHmac("sha256", salt).update(`${requestId} ${label}`).digest("hex").slice(0, SECRET_LENGTH);
    return id === undefined ? secret : secret + xor(identityOf(secret).id, id);
  };
}
