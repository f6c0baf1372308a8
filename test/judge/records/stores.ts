import { join } from "node:path";
import { onTestFinished } from "vitest";
import { unjudged } from "../../../judge/grading/unjudged.js";
import { SqliteStore } from "../../../judge/records/sqlite.js";
import type { GradingRecord } from "../../../judge/records/store.js";
import type { Report, Verdict } from "../../../judge/schema/report.js";
import type { Submission } from "../../../judge/schema/submission.js";
import { scratch } from "../../scratch.js";
import { startDynalite } from "./dynalite.js";

/** Open until the running test ends. */
export function sqliteAt(path: string, options = {}): SqliteStore {
  const store = new SqliteStore(path, options);
  onTestFinished(() => store.close());
  return store;
}

/** Each gives an empty store until the running test ends, and the code with which another process opens it. */
export const stores = {
  async SQLite(options = {}) {
    const path = join(scratch(), "records.db");
    return {
      store: sqliteAt(path, options),
      opening: `new (await import("./dist/judge/records/sqlite.js")).SqliteStore(${JSON.stringify(path)})`,
    };
  },
  async DynamoDB() {
    const { store, endpoint, stop } = await startDynalite();
    onTestFinished(stop);
    const client = `new (await import("@aws-sdk/client-dynamodb")).DynamoDBClient({ endpoint: "${endpoint}" })`;
    const Store = `(await import("./dist/judge/records/dynamodb.js")).DynamoStore`;
    return { store, opening: `new ${Store}(${client}, "lbs-judge-dev-records")` };
  },
};

/** The `n`th of a series, one second apart. */
export function queued(n: number, changes: Partial<Submission> = {}): GradingRecord {
  return {
    id: n.toString(16).padStart(16, "0"),
    createdAt: new Date(Date.UTC(2026, 0, 1, 0, 0, n)).toISOString(),
    status: "queued",
    submission: { language: "python", source: "pass\n", file: "a.py", candidate: "ada", seed: "spring", ...changes },
  };
}

export function reportOn({ id, submission }: GradingRecord, verdict: Verdict): Report {
  const { error: _, score: __, ...blank } = unjudged(submission, id, "");
  return { ...blank, verdict };
}

export function done(n: number, verdict: Verdict, changes: Partial<Submission> = {}): GradingRecord {
  const record = queued(n, changes);
  return { ...record, status: "done", report: reportOn(record, verdict) };
}
