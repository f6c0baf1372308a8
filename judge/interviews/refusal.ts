export type Reason =
  "gone" | "not_open" | "not_ended" | "newer_draft" | "language" | "too_large" | "too_soon" | "no_runs_left";

/** What an interview does not allow. Its message is written for the candidate. */
export class Refusal extends Error {
  override readonly name: string = "Refusal";
  readonly reason: Reason;
  /** After which the same request may be allowed. */
  readonly waitMs: number | undefined;

  constructor(reason: Reason, message: string, waitMs?: number) {
    super(message);
    this.reason = reason;
    this.waitMs = waitMs;
  }
}

export function gone(): Refusal {
  return new Refusal("gone", "this link is not valid: it was cut short, or its invite was deleted");
}

/** For `catch`: gives undefined if the invite does not exist. */
export function unlessGone(error: unknown): undefined {
  if (error instanceof Refusal && error.reason === "gone") return undefined;
  throw error;
}
