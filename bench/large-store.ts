import { copyFileSync } from "node:fs";
import { join } from "node:path";
import Database from "libsql";
import { RELEASE } from "./records-reading.js";

/** The release's twelve records, and copies of its finished ones: seven in ten accepted, three to a candidate. */
export function largeStore(folder: string, count: number): string {
  const path = join(folder, `${count}.db`);
  copyFileSync(join(RELEASE, "records.db"), path);
  const db = new Database(path);
  db.exec(`
    PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -50000;
    CREATE TEMP TABLE models AS SELECT * FROM records WHERE 0;
    INSERT INTO models SELECT records.* FROM json_each('["accepted", "accepted", "accepted", "accepted", "accepted",
      "accepted", "accepted", "too_slow", "wrong_answer", "runtime_error"]') CROSS JOIN records
      WHERE seq = (SELECT min(seq) FROM records WHERE verdict = value);
    WITH RECURSIVE n(i) AS (SELECT 1 WHERE ${count} UNION ALL SELECT i + 1 FROM n WHERE i < ${count})
    INSERT INTO records (id, created_at, status, candidate, language, verdict, submission, report)
    SELECT printf('b%015x', i), created_at, status, 'candidate-' || (i / 3), language, verdict, submission,
      json_replace(report, '$.growth.ratio', 0.5 + i * 7919 % 5000 / 100.0, '$.toolchain', 'Node 20.' || (i % 3))
    FROM n CROSS JOIN models WHERE models.rowid = 1 + i % 10`);
  db.close();
  return path;
}
