import type { JSX } from "preact";
import type { Verdict } from "../../schema/report.js";
import { verdictLabels } from "../verdict-labels.js";

/** The class that colours a verdict. Its words always go with it. */
export const verdictTones: Readonly<Record<Verdict, "good" | "warn" | "bad" | "neutral">> = {
  accepted: "good",
  too_slow: "warn",
  time_limit_exceeded: "warn",
  memory_limit_exceeded: "warn",
  output_limit_exceeded: "warn",
  wrong_answer: "bad",
  runtime_error: "bad",
  compile_error: "bad",
  judge_error: "neutral",
};

export function VerdictBadge({ verdict, count }: { verdict: Verdict; count?: number }): JSX.Element {
  return (
    <span class={`badge ${verdictTones[verdict]}`}>
      {verdictLabels[verdict]}
      {count !== undefined && <b> {count}</b>}
    </span>
  );
}
