import { MB } from "../rules/limits.js";

/** An archive is read in memory. This bounds the file itself, and again all that is unpacked from it. */
export const MAX_ZIP_BYTES = 256 * MB;
/** Of an archive's files that may be read as source. They are all held at once, and sent to the page as JSON. */
export const MAX_ZIP_TEXT_BYTES = 32 * MB;
/** In a zip and the zips inside it. Room for some hundred projects, each with its `.git`. */
export const MAX_ZIP_ENTRIES = 50_000;
/** A round's zip, a candidate's zip in it, and one more for whoever zipped twice. */
export const MAX_ZIP_DEPTH = 3;
/** Far more folders within folders than any project has, and few enough to recurse over. */
export const MAX_PATH_PARTS = 100;
/** Gradescope's list of a round holds the autograder's output for every attempt. */
export const MAX_METADATA_BYTES = 16 * MB;
