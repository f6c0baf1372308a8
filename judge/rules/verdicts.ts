/** Roughly best first. A round is ranked by score: see ranks/rank.ts. */
export const verdicts = [
  "accepted",
  "too_slow",
  "time_limit_exceeded",
  "memory_limit_exceeded",
  "output_limit_exceeded",
  "wrong_answer",
  "runtime_error",
  "compile_error",
  "judge_error",
] as const;

export type Verdict = (typeof verdicts)[number];

/** Whether every answer was right, however long it took. */
export function isNeverWrong({ verdict }: { readonly verdict: Verdict }): boolean {
  return verdict === "accepted" || verdict === "too_slow";
}
