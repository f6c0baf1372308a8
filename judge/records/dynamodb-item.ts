// A record as one DynamoDB item. The table and its indexes are declared in serverless.yml.
import { gunzipSync, gzipSync } from "node:zlib";
import type { Count } from "../ranks/standing.js";
import { positionOf } from "./position.js";
import { type GradingRecord, RECORD_FORMAT_VERSION, type Status } from "./store.js";

/** Every record, by `position`. It holds what lists filter on, and no source or report. */
export const LISTED_INDEX = "listed";
/** Only records that are not done, by `position`. */
export const UNFINISHED_INDEX = "unfinished";
/** The records' partition of those two indexes. */
export const PARTITION = "all";
/** The partition of the unfinished index for records that are done or erased, until dynamodb-filing.ts is through. */
export const UNFILED = "unfiled";

/** What filing knows of a record, and all that is left of an erased one. */
export interface Filing {
  readonly id: string;
  readonly filed?: true;
  readonly countedIn?: true;
  readonly countedOut?: true;
  readonly erased?: true;
  /** Where an erased record would have been counted. */
  readonly counted?: Count | null;
}

export interface Item extends Filing {
  readonly formatVersion: number;
  readonly createdAt: string;
  readonly position: string;
  readonly listed: string;
  readonly unfinished?: string;
  readonly status: Status;
  readonly candidate: string;
  readonly language: string;
  readonly verdict?: string;
  readonly heldUntil: number;
  readonly submission: Uint8Array;
  readonly report?: Uint8Array;
}

/** An item holds 400 KB, and JSON's escapes can make a source six times its size. Writes are billed by size too. */
export function packed(value: unknown): Uint8Array {
  return gzipSync(JSON.stringify(value));
}

export function unpacked<T>(bytes: Uint8Array): T {
  return JSON.parse(gunzipSync(bytes).toString());
}

export function isRecord(item: Filing | undefined): item is Item {
  return (item as Partial<Item> | undefined)?.listed === PARTITION;
}

export function toItem({ id, createdAt, status, submission, report }: GradingRecord): Item {
  return {
    id,
    formatVersion: RECORD_FORMAT_VERSION,
    createdAt,
    position: positionOf(createdAt, id),
    listed: PARTITION,
    status,
    candidate: submission.candidate,
    language: submission.language,
    heldUntil: 0,
    submission: packed(submission),
    unfinished: status === "done" ? UNFILED : PARTITION,
    ...(report && { verdict: report.verdict, report: packed(report) }),
  };
}

export function toRecord({ id, formatVersion, createdAt, status, submission, report }: Item): GradingRecord {
  if (formatVersion > RECORD_FORMAT_VERSION) {
    throw new Error(`the format of record ${id}, ${formatVersion}, is newer than this lbs-judge reads`);
  }
  return { id, createdAt, status, submission: unpacked(submission), ...(report && { report: unpacked(report) }) };
}
