import { SUITE_VERSION } from "../cases/case.js";
import { NO_POINTS } from "../ranks/score.js";
import { DEFAULT_LIMITS, KEPT_MESSAGE_LENGTH } from "../rules/limits.js";
import type { Report } from "../schema/report.js";
import type { Submission } from "../schema/submission.js";
import { DEFAULT_TASK } from "../tasks/catalogue.js";
import { clipped } from "../text/printable.js";

/** The report of a grading that the judge could not carry out. */
export function unjudged(submission: Submission, id: string, message: string): Report {
  const { file, candidate, language, command, seed, suite, entry, limits, allowSlow = false } = submission;
  const { files = [], leftOut = [] } = submission;
  const {
    timeMs = DEFAULT_LIMITS.timeMs,
    memoryBytes = DEFAULT_LIMITS.memoryBytes,
    outputBytes = DEFAULT_LIMITS.outputBytes,
  } = limits ?? {};
  return {
    id,
    gradedAt: new Date().toISOString(),
    file,
    candidate,
    language,
    task: submission.task ?? DEFAULT_TASK,
    ...(command && { command }),
    toolchain: "none",
    sandbox: "none",
    seed,
    suiteVersion: submission.suiteVersion ?? SUITE_VERSION,
    ...(suite && { suite: suite.name }),
    ...(entry !== undefined && { entry, entryNamed: true }),
    limits: { timeMs, memoryBytes, outputBytes },
    allowSlow,
    verdict: "judge_error",
    score: NO_POINTS,
    cases: { passed: 0, total: 0 },
    groups: [],
    runtimeMs: 0,
    memoryBytes: 0,
    output: "",
    error: { code: "judge_failed", message: clipped(message, KEPT_MESSAGE_LENGTH) },
    ...(files.length > 0 && { files: files.map(({ path }) => path) }),
    notes: leftOut.length > 0 ? [`Not needed, and left out: ${clipped(leftOut.join(", "), KEPT_MESSAGE_LENGTH)}.`] : [],
  };
}
