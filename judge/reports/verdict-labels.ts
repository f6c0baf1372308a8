// Apart from wording.ts, since the candidate's page shows these and must not bundle the tasks, which give the problem away.

import type { Verdict } from "../schema/report.js";

export const verdictLabels: Readonly<Record<Verdict, string>> = {
  accepted: "Accepted",
  too_slow: "Too slow",
  time_limit_exceeded: "Time limit exceeded",
  memory_limit_exceeded: "Memory limit exceeded",
  output_limit_exceeded: "Output limit exceeded",
  wrong_answer: "Wrong answer",
  runtime_error: "Runtime error",
  compile_error: "Compile error",
  judge_error: "Not graded",
};
