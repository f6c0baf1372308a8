// A round of files that were dropped on the page. This tab keeps it: the judge stores only its records.

import { MAX_NAME_LENGTH } from "../../../client/api/limits.js";
import type { UploadView } from "../../../client/views.js";
import { newId } from "../../../judge/records/id.js";
import type { TaskId } from "../../../judge/tasks/catalogue.js";
import { judge } from "../api.js";
import { keptCell } from "../cell.js";
import { failureText, isTransient } from "../failure.js";
import { access } from "../token.js";
import { form } from "./form.js";

interface Entry extends Omit<UploadView["entrants"][number], "source"> {
  /** Makes sending it again safe. */
  readonly key: string;
  /** Until the judge has stored it. */
  readonly source?: string;
  readonly id?: string;
}

export interface UploadRound {
  readonly seed: string;
  readonly task?: TaskId;
  readonly allowSlow: boolean;
  readonly entries: readonly Entry[];
  readonly passedOver: UploadView["passedOver"];
}

export const uploadRound = keptCell<UploadRound | undefined>("round", undefined);

access.subscribe(() => {
  if (access.get().token === undefined && !access.get().refused) uploadRound.set(undefined);
});

export function startRound({ entrants, passedOver }: UploadView): void {
  const { seed, task, allowSlow } = form.get();
  uploadRound.set({
    seed: seed.trim() || newId(),
    task,
    allowSlow,
    entries: entrants.map((one) => ({ ...one, key: newId() })),
    passedOver,
  });
  location.hash = "#/round";
}

/** Sends each file that the judge does not have yet. One that it refuses is listed as such, and stops nothing. */
export async function sendRound(): Promise<void> {
  for (;;) {
    const { seed, task, allowSlow, entries = [] } = uploadRound.get() ?? {};
    const entry = entries.find(({ id }) => id === undefined);
    if (entry === undefined) return;
    const { source = "", ...sent } = entry;
    const { language, candidate, file, studentId } = entry;
    const request = { language, source, candidate, file: file.slice(-MAX_NAME_LENGTH), seed, task, allowSlow };
    const result = await judge()
      .submit(request, { idempotencyKey: entry.key })
      .catch((error) => {
        if (isTransient(error) || error.status === 401) throw error;
        return { file, candidate, studentId, kind: "refused", reason: failureText(error) } as const;
      });
    const round = uploadRound.get();
    if (round === undefined || !round.entries.includes(entry)) continue;
    uploadRound.set(
      "id" in result
        ? { ...round, entries: round.entries.map((one) => (one === entry ? { ...sent, id: result.id } : one)) }
        : {
            ...round,
            entries: round.entries.filter((one) => one !== entry),
            passedOver: [...round.passedOver, result],
          },
    );
  }
}
