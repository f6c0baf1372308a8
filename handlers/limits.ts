import { MB } from "../judge/rules/limits.js";

/** Submissions that are stored and not yet graded. Even a laptop works through this many within the hour. */
export const MAX_UNFINISHED = 500;
/** What a caller is told to wait when the queue is full: time for a few gradings to end. */
export const FULL_QUEUE_RETRY_SECONDS = 10;
/** A job whose worker dies this often is not tried again. */
export const MAX_ATTEMPTS = 3;

/** Under Lambda's reply of 6 MB, even once the body is escaped into it. */
export const MAX_PAGE_BYTES = 2.5 * MB;
/** Under that reply too, once HTML is escaped into it, or a zip is put in base64. */
export const MAX_FILE_BYTES = 4.4 * MB;
