// Takes a stored submission to its one final record, however many graders are told of it and however they fail.
import { unjudged } from "../../judge/grading/unjudged.js";
import type { GradingRecord, Store } from "../../judge/records/store.js";
import type { Report } from "../../judge/schema/report.js";
import { MAX_ATTEMPTS } from "../limits.js";
import { errorFields, type Log } from "../log.js";
import { withHeartbeat } from "./heartbeat.js";

/** The grading could not go on for a reason that will pass, so it is not counted as an attempt. */
export class Postponed extends Error {
  override readonly name: string = "Postponed";
}

export interface Grader {
  readonly store: Store;
  readonly log: Log;
  /** How long after a grader's death another may take over. */
  readonly leaseMs: number;
  grade(record: GradingRecord): Promise<Report>;
}

async function reportOn(record: GradingRecord, attempt: number, grader: Grader): Promise<Report> {
  if (attempt <= MAX_ATTEMPTS) return grader.grade(record);
  return unjudged(record.submission, record.id, `the grader stopped ${MAX_ATTEMPTS} times before it could finish`);
}

async function claimAndGrade(grader: Grader, id: string): Promise<void> {
  const { store, log, leaseMs } = grader;
  const holder = crypto.randomUUID();
  const attempt = await store.claim(id, { holder, until: Date.now() + leaseMs });
  if (attempt === undefined) return;

  const start = performance.now();
  const warn = (error: unknown): void => log("warn", "lease not renewed", { id, ...errorFields(error) });
  const renew = (until: number) => store.renew(id, { holder, until }).catch(warn);
  try {
    const record = await store.get(id);
    if (record === undefined) return log("info", "deleted before it was graded", { id });
    const beat = () => renew(Date.now() + leaseMs);
    const report = await withHeartbeat(leaseMs / 3, beat, () => reportOn(record, attempt, grader));
    const first = await store.finish(id, report);
    const ms = Math.round(performance.now() - start);
    log("info", first ? "graded" : "report dropped, as the record is done or deleted", {
      id,
      attempt,
      verdict: report.verdict,
      ms,
    });
  } catch (error) {
    await (error instanceof Postponed ? store.release(id, holder) : renew(0));
    throw error;
  }
}

/** Does nothing if the record is done or held. If it rejects, the record is left to be tried again. */
export function gradeRecord(grader: Grader, id: string): Promise<void> {
  return claimAndGrade(grader, id).catch((error) => {
    grader.log("warn", "grading interrupted", { id, ...errorFields(error) });
    throw error;
  });
}
