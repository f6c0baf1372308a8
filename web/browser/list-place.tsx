// A list's filters, its length and the row that was opened all live in the address, so that Back returns to them.

import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { filled } from "./api.js";
import { keptCell } from "./cell.js";
import { readAddress, roundAddress, route } from "./route.js";

const PAGE_SIZE = 50;

export function listAddress(tab: string, fields: Readonly<Record<string, string>>): string {
  const query = String(new URLSearchParams(filled(fields) as Record<string, string>));
  return query === "" ? `#/${tab}` : `#/${tab}?${query}`;
}

/** The address of the list that was last seen, with its filters and its place. */
const lastList = keptCell("list", "");

/** The list to return to from a record or an invite: its round or its tab, whichever was last seen, as it was left. */
export function listBehind(
  tab: "records" | "invites" | "rounds",
  round?: { readonly id: string },
): { href: string; label: string } {
  const last = lastList.get();
  if (round && last.startsWith(roundAddress(round.id))) return { href: last, label: "← Back to the round" };
  return { href: last.split("?")[0] === `#/${tab}` ? last : `#/${tab}`, label: `← All ${tab}` };
}

/** Changes the address without adding a step for Back. */
export function keepInAddress(fields: Readonly<Record<string, string>>): void {
  const { path, query } = route.get();
  history.replaceState(null, "", listAddress(path.join("/"), { ...Object.fromEntries(query), ...fields }));
  route.set(readAddress());
}

/** How many rows the address asks for. */
export function shownCount(): number {
  return Math.max(PAGE_SIZE, Number(route.get().query.get("count")) || 0);
}

export function LoadOlder({ things, isBusy }: { things: string; isBusy: boolean }): JSX.Element {
  const load = (): void => keepInAddress({ count: String(shownCount() + PAGE_SIZE), row: "" });
  return (
    <button type="button" aria-disabled={isBusy} onClick={() => isBusy || load()}>
      Load older {things}
    </button>
  );
}

/** Goes around a list that has loaded. It notes which row is opened, and returns to that row. */
export function ListPlace({ children }: { children: ComponentChildren }): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  const links = (): HTMLElement[] => [...(list.current?.querySelectorAll<HTMLElement>("tbody th a") ?? [])];
  const remember = (): void => lastList.set(location.hash);
  useEffect(() => {
    const row = Number(route.get().query.get("row"));
    // The last row may have been deleted.
    const link = row > 0 ? (links()[row - 1] ?? links().at(-1)) : undefined;
    link?.scrollIntoView({ block: "center" });
    link?.focus();
    remember();
    const noteRow = ({ target }: Event): void => {
      const opened = links().indexOf(target as HTMLElement) + 1;
      if (opened > 0) keepInAddress({ row: String(opened) });
      remember();
    };
    list.current?.addEventListener("click", noteRow);
  }, []);
  return (
    <div class="listed" ref={list}>
      {children}
    </div>
  );
}
