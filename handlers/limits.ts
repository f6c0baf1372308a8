import { KB, MAX_SOURCE_BYTES, MB } from "../judge/rules/limits.js";

/** Submissions that are stored and not yet graded. Even a laptop works through this many within the hour. */
export const MAX_UNFINISHED = 500;
/** What a caller is told to wait when the queue is full: time for a few gradings to end. */
export const FULL_QUEUE_RETRY_SECONDS = 10;
/** A submission whose grader dies this often is not tried again. */
export const MAX_ATTEMPTS = 3;

/** JSON may spell each byte of a source in six. */
export const MAX_SUBMISSION_BODY_BYTES = 6 * MAX_SOURCE_BYTES + 16 * KB;
/** For a candidate, a file name, a seed, an entry, a cursor or an idempotency key. */
export const MAX_NAME_LENGTH = 255;

export const DEFAULT_PAGE_SIZE = 25;
export const MAX_PAGE_SIZE = 100;
/** Under Lambda's reply of 6 MB, even once the body is escaped into it. */
export const MAX_PAGE_BYTES = 2.5 * MB;
