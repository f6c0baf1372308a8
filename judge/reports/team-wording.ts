// The team's log and a restored backup, in words. It runs in a browser too.

import { momentLabel } from "./view/labels.js";

const IDS_SHOWN = 3;

/** What a line of the log was done to. */
export function idsText({ ids, detail }: { ids: readonly string[]; detail?: string }): string {
  const more = ids.length > IDS_SHOWN ? ` and ${ids.length - IDS_SHOWN} more` : "";
  return [ids.slice(0, IDS_SHOWN).join(", ") + more, detail].filter(Boolean).join(": ");
}

export function backupText(backup: {
  madeAt: string;
  running: readonly string[];
  tokens: readonly string[];
}): string[] {
  const { madeAt, running, tokens } = backup;
  return [
    `These records are a backup made at ${momentLabel(madeAt)}. Later work is missing, and whatever was deleted since is back.`,
    running.length === 0
      ? "No interview was running then."
      : `These interviews were running then, and are given no time back. One whose time is over is graded as it stood then, so check each, and extend it if need be: ${running.join(", ")}.`,
    tokens.length === 0
      ? "It has no named tokens."
      : `The tokens of these people are valid, even if they were removed since: ${tokens.join(", ")}.`,
  ];
}
