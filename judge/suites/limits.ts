import { MB } from "../rules/limits.js";

/** Enough for every shape at three sizes, and few enough for a judge that starts a process for each. */
export const DEFAULT_CASES = 100;
/** With subtasks: room for the same cases, and for more in the subtasks that those leave with few. */
export const DEFAULT_SCORED_CASES = 150;
/** The plan of a suite is held in memory, and some formats need two files a case. */
export const MAX_CASES = 10_000;
/** The largest input in the paper's measurements. */
export const MAX_STRESS_LENGTH = 10_000_000;
/** A seed is written into the suite's files. */
export const MAX_SEED_LENGTH = 200;
/** A loaded suite is held in memory, and V8's longest string is just under 512 MB. */
export const MAX_LOADED_BYTES = 500 * MB;
/** What the zips of one upload may hold, so that a server can keep it in memory. */
export const MAX_UNPACKED_UPLOAD_BYTES = 32 * MB;
/** fflate writes no Zip64, so every size must fit 32 bits. This leaves room for what surrounds the inputs. */
export const MAX_ZIPPED_CHARACTERS = 4_000_000_000;
/** Still under Lambda's 6 MB reply once it is in base64. */
export const DEFAULT_DOWNLOAD_BYTES = 4 * MB;
