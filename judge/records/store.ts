import { InputError } from "../errors/input-error.js";
import type { GradedLanguage } from "../languages/other.js";
import type { Tally } from "../ranks/standing.js";
import type { Report, Verdict } from "../schema/report.js";
import type { Submission } from "../schema/submission.js";
import type { Documents } from "./documents.js";

/** Stored with every record. Raise it, with a tested migration, when the stored shape changes. */
export const RECORD_FORMAT_VERSION = 1;

export type Status = "queued" | "running" | "done";

export interface GradingRecord {
  readonly id: string;
  /** ISO 8601, in UTC. */
  readonly createdAt: string;
  readonly status: Status;
  readonly submission: Submission;
  /** Present once the status is `done`. */
  readonly report?: Report;
}

export interface ListQuery {
  readonly candidate?: string;
  /** A part of the candidate's name, in any case and with or without accents. */
  readonly name?: string;
  readonly language?: GradedLanguage;
  readonly verdict?: Verdict;
  readonly limit: number;
  /** The `next` of the page before. */
  readonly cursor?: string;
}

export interface Page {
  /** Newest first. */
  readonly records: readonly GradingRecord[];
  readonly next?: string;
}

/** One grader's hold on a record. It lapses unless it is renewed, so a grader that dies blocks nothing. */
export interface Lease {
  readonly holder: string;
  /** In milliseconds since 1970. */
  readonly until: number;
}

export type Waiting = Pick<GradingRecord, "id" | "createdAt">;

export function badCursor(): InputError {
  return new InputError("the cursor is not the `next` of an earlier page");
}

/** Nothing was changed, and the same call may work in a moment. */
export class StoreBusy extends Error {
  override readonly name: string = "StoreBusy";
}

export interface Store {
  /** False, with nothing changed, if the id is taken. */
  add(record: GradingRecord): Promise<boolean>;
  get(id: string): Promise<GradingRecord | undefined>;
  /** Stores the final report. False, with nothing changed, if the record is done already. */
  finish(id: string, report: Report): Promise<boolean>;
  list(query: ListQuery): Promise<Page>;
  /** Marks a record `running`, and counts the attempts so far. Undefined if it is missing, done or held. */
  claim(id: string, lease: Lease): Promise<number | undefined>;
  /** Moves the end of a lease, if its holder still has the record. */
  renew(id: string, lease: Lease): Promise<void>;
  /** Puts a record back in the queue, if `holder` still has it. That attempt is not counted. */
  release(id: string, holder: string): Promise<void>;
  /** Records that are neither done nor held, oldest first. */
  waiting(limit: number): Promise<Waiting[]>;
  /** How many records are not done. */
  countUnfinished(): Promise<number>;
  close(): Promise<void>;
}

/** What our own stores can do. It is apart from `Store`, which other programs may implement. */
export interface FullStore extends Store {
  /** With a `submission`, that replaces the stored one: it is the version of an interview's code that counted. */
  finish(id: string, report: Report, submission?: Submission): Promise<boolean>;
  /** Changes the candidate's name, in the report too. False if there is no such record. */
  rename(id: string, candidate: string): Promise<boolean>;
  /** Erases a record, even one that is being graded: later writes to it do nothing. False if there was none. */
  remove(id: string): Promise<boolean>;
  /** The counts behind the standings of records of these conditions. Undefined while a migration is still making them. */
  tally(conditions: string): Promise<Tally | undefined>;
  readonly documents: Documents;
}
