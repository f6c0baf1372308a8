import { MAX_LENGTH } from "../cases/case.js";
import { KB, MB } from "../rules/limits.js";

export const DEFAULT_MINUTES = 45;
/** A week, for work that is taken home. */
export const MAX_MINUTES = 7 * 24 * 60;
export const DEFAULT_EXPIRY_DAYS = 7;
export const MAX_EXPIRY_DAYS = 365;

/** Some 1,500 lines. */
export const MAX_CODE_BYTES = 64 * KB;
/** The drafts in all of a candidate's languages share one DynamoDB item with the invite. */
export const MAX_DRAFTS_BYTES = 256 * KB;

/** More than two a minute in an interview of the usual length. */
export const MAX_RUNS = 100;
/** Room for a quick series of small mends. */
export const MAX_RUNS_PER_MINUTE = 12;
/** The code of all of an invite's runs, as JSON. It keeps a timeline within one reply of Lambda's. */
export const MAX_RUN_CODE_BYTES = 1 * MB;
/** With the time limit of a call, this bounds how long one run keeps a worker. */
export const MAX_RUN_INPUTS = 10;
/** In all of a run's inputs: one of the greatest length, and the examples beside it. */
export const MAX_RUN_CHARACTERS = MAX_LENGTH + 2000;
/** Of what was printed for one input. */
export const KEPT_RUN_OUTPUT_LENGTH = 4000;
/** A run that no worker has finished by then is given up, so that the candidate can make another. */
export const RUN_PATIENCE_MS = 5 * 60_000;

/** Extensions, reopenings and new links of one invite. Far more than any needs, and they fit its one DynamoDB item. */
export const MAX_EVENTS = 200;

/** About two pages. */
export const MAX_NOTE_LENGTH = 5000;

/** Edits are kept one by one up to this: over three hours at ten keys a second. After it, one for each save. */
export const FINE_HISTORY_BYTES = 4 * MB;

/** Past this the history keeps only each language's latest draft. */
export const MAX_HISTORY_BYTES = 5 * MB;

/** In one save. The page joins neighbouring keys when a long time offline would take it over this. */
export const MAX_EDITS_PER_SAVE = 2000;

/** Of the text in all languages that reached the server after the end. */
export const MAX_LATE_BYTES = 64 * KB;
/** Past this many, a late text replaces the earlier ones in its language. */
export const MAX_LATE_TEXTS = 20;

export const MAX_INSTRUCTIONS_LENGTH = 5000;
