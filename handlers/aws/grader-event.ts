// What the api function sends to the grader.
import type { JobName } from "../../judge/interviews/storage.js";

/** A stored job, or the waking of the runner for an invite. */
export interface Errand {
  readonly name: JobName | "wake";
  readonly id: string;
}

/** A slot that was taken for the grader before it was invoked. */
export interface Reservation {
  readonly key: string;
  readonly holder: string;
}

/** An event has one of these fields, which holds the id. */
const FIELDS: Readonly<Record<Errand["name"], string>> = {
  grading: "id",
  run: "run",
  webhook: "webhook",
  wake: "wake",
};

export const graderEvent = ({ name, id }: Errand, slot: Reservation): object => ({ [FIELDS[name]]: id, slot });

/** An event that was sent by hand has no slot. */
export function readGraderEvent(event: Record<string, unknown> | null): { errand: Errand; slot?: Reservation } {
  for (const [name, field] of Object.entries(FIELDS)) {
    const id = event?.[field];
    if (typeof id === "string") return { errand: { name, id } as Errand, slot: event?.slot as Reservation | undefined };
  }
  throw new Error('the event must name a stored job, as {"id": ID} does a submission');
}
