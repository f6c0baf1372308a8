import type { Fault } from "../runners/runner.js";
import type { Report, Verdict } from "../schema/report.js";

const VERDICTS: Readonly<Record<Fault["kind"], Verdict>> = {
  compile: "compile_error",
  crash: "runtime_error",
  time: "time_limit_exceeded",
  memory: "memory_limit_exceeded",
  output: "output_limit_exceeded",
  not_gradable: "judge_error",
};

export function verdictOfFault({ code, kind, message, line, onLoad }: Fault): Pick<Report, "verdict" | "error"> {
  const when = onLoad && kind !== "compile" && kind !== "not_gradable" ? ", while the file was loading" : "";
  return { verdict: VERDICTS[kind], error: { code, message: message + when, ...(line === undefined ? {} : { line }) } };
}
