import { MAX_PAGE_SIZE } from "../../client/api/limits.js";
import { type Client, createClient } from "../../client/http.js";
import { access } from "./token.js";

/** Within about three seconds. */
const RESENDS = 4;

/** For a change. One whose answer is lost is sent again, which the judge makes safe. */
export const changing = (): Client => judge(RESENDS);

/** The client of the judge that served this page, also under a stage's or a proxy's prefix. A failed read shows at once. */
export function judge(retries = 0): Client {
  const { token } = access.get();
  return createClient({
    url: location.origin + location.pathname,
    token,
    retries,
    async fetch(url, init) {
      const response = await fetch(url, init);
      if (response.status === 401 && access.get().token === token) access.set({ refused: true });
      return response;
    },
  });
}

/** Leaves out the fields that were left blank. */
export function filled<Fields extends object>(fields: Fields): Partial<Fields> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== "")) as Partial<Fields>;
}

export class Missing extends Error {}

/** For a page that shows one thing, which the client gives as undefined once it is deleted. */
export async function existing<T>(thing: string, asked: Promise<T | undefined>): Promise<T> {
  const value = await asked;
  if (value === undefined) throw new Missing(`There is no such ${thing}. It may have been deleted.`);
  return value;
}

interface Page<T> {
  readonly items: readonly T[];
  readonly next?: string;
}

/** The newest `count` of a list. The judge may answer with a short page, or an empty one, before the end. */
export async function newest<T>(
  count: number,
  list: (paging: { limit: number; cursor?: string }) => Promise<Page<T>>,
): Promise<Page<T>> {
  const items: T[] = [];
  let next: string | undefined;
  do {
    const page = await list({ limit: Math.min(MAX_PAGE_SIZE, count - items.length), cursor: next });
    items.push(...page.items);
    next = page.next;
  } while (next && items.length < count);
  return { items, next };
}
