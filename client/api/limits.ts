// Imports nothing, since the lbsl function and the pages bundle it.

/** The most that a request's body may take, and the limit to name when it takes more. */
export interface BodyLimit {
  readonly bytes: number;
  readonly reason: string;
}

/** For a candidate, a file name, a seed, an entry, a cursor or an idempotency key. */
export const MAX_NAME_LENGTH = 255;

export const DEFAULT_PAGE_SIZE = 25;
export const MAX_PAGE_SIZE = 100;

/**
 * Of `s`, or of all of `inputs` together. At both limits, a request and an answer that holds all of it each fit
 * Lambda's payload of 6 MB, with their quotes escaped.
 */
export const MAX_INPUT_LENGTH = 5_000_000;
export const MAX_INPUTS = 20_000;
export const SOLVE_BODY: BodyLimit = {
  bytes: MAX_INPUT_LENGTH + 100_000,
  reason: '"s", or all of "inputs" together, may have up to 5,000,000 characters',
};

/** Of the files in one upload. On AWS, Lambda's own limit on a request leaves about 4 MB. */
export const MAX_UPLOAD_BYTES = 32 * 2 ** 20;
export const MAX_UPLOADED_FILES = 10_000;
