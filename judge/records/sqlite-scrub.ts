// Keeps stale copies of rows out of the file, so that deleting a row never has to rewrite the rest.
//
// `secure_delete` zeroes a row where it stands. But when SQLite rebalances a tree it moves rows between pages, and can
// leave a copy in the unused gap of the page that a row has left: about one deleted row in 200 stayed readable so. Each
// transaction therefore zeroes the gaps of the pages that it changed. https://sqlite.org/fileformat.html has the layouts.

import { existsSync, readFileSync } from "node:fs";

/** Reads and writes whole pages within the open transaction. Pages count from 1. */
export interface Pages {
  read(number: number): Buffer | undefined;
  write(number: number, page: Buffer): void;
}

/** A tree's page starts with one of these. Any other starts with a page number, whose first byte is 0 or 1 up to 128 GB. */
const KINDS = { interior: [2, 5], leaf: [10, 13] };

const isInterior = (page: Buffer | undefined): page is Buffer => KINDS.interior.includes(page?.[0] ?? 0);

function childrenOf(page: Buffer | undefined): number[] {
  if (!isInterior(page)) return [];
  const cells = Array.from({ length: page.readUInt16BE(3) }, (_, i) => page.readUInt16BE(12 + 2 * i));
  return [8, ...cells].map((offset) => page.readUInt32BE(offset));
}

/** Zeroes what lies between a page's list of cells and the cells themselves. Page 1, the schema, is left alone. */
export function scrubPage(pages: Pages, number: number): Buffer | undefined {
  const page = pages.read(number);
  if (page === undefined || ![...KINDS.interior, ...KINDS.leaf].includes(page[0] as number)) return page;
  const gap = page.subarray((isInterior(page) ? 12 : 8) + 2 * page.readUInt16BE(3), page.readUInt16BE(5) || 65_536);
  if (!gap.equals(Buffer.alloc(gap.length))) {
    gap.fill(0);
    pages.write(number, page);
  }
  return page;
}

/** The rollback journal holds each page that the open transaction has changed, as it was before. */
function journalledPages(journal: Buffer): Map<number, Buffer> {
  if (journal.length < 28) return new Map();
  const [start, size] = [journal.readUInt32BE(20), journal.readUInt32BE(24)];
  const pages = new Map<number, Buffer>();
  for (let at = start; at + size + 8 <= journal.length; at += size + 8) {
    pages.set(journal.readUInt32BE(at), journal.subarray(at + 4, at + 4 + size));
  }
  return pages;
}

/** Call it just before COMMIT, with `cache_spill` off. False if there is no journal, as when nothing has changed. */
export function scrubChangedPages(pages: Pages, journalPath: string): boolean {
  if (!existsSync(journalPath)) return false;
  const before = journalledPages(readFileSync(journalPath));
  const changed = new Set(before.keys());
  for (const number of changed) {
    // A page that was free until now is not journalled, but its parent is.
    const known = new Set(childrenOf(before.get(number)));
    for (const child of childrenOf(scrubPage(pages, number))) if (!known.has(child)) changed.add(child);
  }
  return true;
}
