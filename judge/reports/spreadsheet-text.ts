// Users' text in a spreadsheet's cell. It runs in a browser too.

import { printableLine } from "../text/printable.js";

/**
 * A formula's sign gets an apostrophe before it: at the start, after leading spaces, which a spreadsheet may trim, and
 * after a ";", at which one splits where that is the local separator.
 */
export function inertText(text: string): string {
  return printableLine(text).replace(/(^\s*|;[\s"]*)(?=[=+\-@＝＋－＠])/g, "$1'");
}

/** Names, emails and links for a mail merge. The byte-order mark is how Excel knows UTF-8. */
export function linksCsv(links: readonly { candidate: string; email?: string; url: string }[]): string {
  const cell = (text: string): string => (/[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const rows = [["name", "email", "link"], ...links.map(({ candidate, email = "", url }) => [candidate, email, url])];
  return `\ufeff${rows.map((row) => `${row.map((text) => cell(inertText(text))).join(",")}\r\n`).join("")}`;
}
