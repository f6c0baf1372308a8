import type { Limits } from "../rules/limits.js";
import type { Exit } from "../sandbox/supervised.js";
import { clipped } from "../text/printable.js";
import type { Execution } from "./execution.js";
import { faultOfExit } from "./faults.js";
import type { Answer, RunResult } from "./runner.js";

/** The integer that the output ends with, so that a prompt or a label may come before it. */
function printedValue(stdout: string): Answer["value"] {
  const lastLine = stdout.trim().split("\n").at(-1) ?? "";
  const integer = /(?<![\w.-])-?\d{1,15}(?=\.?$)/.exec(lastLine);
  return integer ? Number(integer[0]) : JSON.stringify(clipped(lastLine, 200));
}

/** What one run of a program came to. */
export function programResult(
  execution: Execution,
  exit: Exit,
  limits: Limits,
  ran: Pick<Answer, "ns" | "usage"> & { printed: string },
): RunResult {
  const value = printedValue(ran.printed);
  // `void main` leaves any exit code, so that alone is no crash where there is an answer.
  const unanswered = exit.code !== 0 && typeof value !== "number";
  const fault = execution.cause(exit, limits) ?? (unanswered ? faultOfExit(exit) : undefined);
  return { answers: fault ? [] : [{ value, ...ran }], fault, ...execution.observations() };
}
