// Named tokens. All are in one document, which is read for each request, so a removal takes effect at once.

import { InputError } from "../errors/input-error.js";
import { tokensFor } from "../interviews/tokens.js";
import { updateDocument } from "../records/documents.js";
import type { FullStore } from "../records/store.js";
import { OWNER, type User } from "../rules/roles.js";
import { nameKey } from "../text/names.js";
import { sha256 } from "../text/sha256.js";

const KEY = "settings/tokens";
const PREFIX = "lbs_";
/** They fit one DynamoDB item. */
const MOST_TOKENS = 200;

export interface Member extends User {
  readonly createdAt: string;
}

interface NamedToken extends Member {
  readonly hash: string;
}

export const isSameName = (a: string, b: string): boolean => nameKey(a) === nameKey(b);

async function readTokens({ documents }: FullStore): Promise<readonly NamedToken[]> {
  return (await documents.get<NamedToken[]>(KEY))?.value ?? [];
}

/** Oldest first. */
export async function listMembers(store: FullStore): Promise<Member[]> {
  return (await readTokens(store)).map(({ hash: _, ...member }) => member);
}

/** Text that does not look like a named token costs no read. */
export async function userWithToken(store: FullStore, token: string): Promise<User | undefined> {
  if (!token.startsWith(PREFIX)) return undefined;
  const hash = sha256(token);
  const found = (await readTokens(store)).find((one) => one.hash === hash);
  return found && { name: found.name, role: found.role };
}

/** Gives the token, of which only the hash is stored. The same `requestId` gives the same one. */
export async function addToken(store: FullStore, { name, role }: User, requestId: string): Promise<string> {
  if (isSameName(name, OWNER.name))
    throw new InputError(`the name "${OWNER.name}" stands for LBS_TOKEN: choose another`);
  const token = PREFIX + (await tokensFor(store, requestId))("team");
  const added = { name, role, hash: sha256(token), createdAt: new Date().toISOString() };
  await updateDocument<readonly NamedToken[]>(store.documents, KEY, (stored) => {
    const tokens = stored?.value ?? [];
    if (tokens.some(({ hash }) => hash === added.hash)) return undefined;
    if (tokens.some((other) => isSameName(other.name, name)))
      throw new InputError(`"${name}" has a token already. To replace it or change its role, remove it first`);
    if (tokens.length >= MOST_TOKENS) throw new InputError(`there are ${MOST_TOKENS} tokens already: remove one first`);
    return { value: [...tokens, added], createdAt: added.createdAt };
  });
  return token;
}

/** Undefined if nobody has that name. */
export async function removeToken({ documents }: FullStore, name: string): Promise<User | undefined> {
  let removed: User | undefined;
  await updateDocument<readonly NamedToken[]>(documents, KEY, (stored) => {
    removed = stored?.value.find((one) => isSameName(one.name, name));
    return stored && removed && { ...stored, value: stored.value.filter((one) => one !== removed) };
  });
  return removed;
}
