/** A call that was refused or not answered. Its message names the cause. */
export class ServiceError extends Error {
  override readonly name: string = "ServiceError";
  /** The HTTP status, or what it would be for a function's refusal. Undefined if no answer came. */
  readonly status: number | undefined;
  /** Whether this try or an earlier one may have made its change, since it was not refused by the judge itself. */
  mayHaveWorked: boolean;

  constructor(message: string, status?: number, options?: ErrorOptions) {
    super(message, options);
    this.status = status;
    this.mayHaveWorked = status === undefined || status === 500 || (status > 500 && options?.cause === undefined);
  }

  /** The judge's code for its refusal, such as `newer_draft`. */
  get reason(): string | undefined {
    return (this.cause as { reason?: string } | undefined)?.reason;
  }

  /** Which string of a list was refused, counting from 0. */
  get index(): number | undefined {
    return (this.cause as { index?: number } | undefined)?.index;
  }

  /** Whether the same call may work later: after a throttle, a server's failure or no answer. */
  get isTransient(): boolean {
    return this.status === undefined || [408, 429, 500, 502, 503, 504].includes(this.status);
  }
}
