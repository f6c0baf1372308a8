// Puts a report together.
import { placeInOtherFile } from "../failures/other-file.js";
import type { Report } from "../schema/report.js";
import type { Chosen } from "./choose.js";
import type { Results } from "./examine.js";
import type { Explanation } from "./explain/explain.js";
import { errorOf, type Tested, verdictOf } from "./outcome.js";

function measuresOf({ verdict, score, space, output, results }: Tested<Results>): Partial<Report> {
  const { groups, growth, memoryBytes } = results;
  const sum = (key: "passed" | "total" | "runtimeMs"): number => groups.reduce((all, group) => all + group[key], 0);
  return {
    score: verdict === "judge_error" ? undefined : score,
    cases: { passed: sum("passed"), total: sum("total") },
    groups,
    runtimeMs: Number(sum("runtimeMs").toFixed(3)),
    memoryBytes,
    output,
    growth,
    space,
  };
}

/** `blank` has the submission's terms, and what a report says where nothing was run. */
export function reportOf(
  { error: _, ...blank }: Report,
  { outcome, alternatives, notes }: Omit<Chosen<Results>, "reading">,
  { fault = outcome.fault, ...explanation }: Explanation,
): Report {
  const otherFile = fault && blank.files && placeInOtherFile(fault.detail, blank.files);
  const findings: Partial<Report> = {
    toolchain: outcome.setup.toolchain,
    sandbox: outcome.setup.sandbox,
    entry: outcome.entry,
    verdict: verdictOf(outcome),
    ...(outcome.kind === "tested" && measuresOf(outcome)),
    error: fault && { ...errorOf(fault), ...(otherFile && { otherFile }) },
    ...explanation,
    alternatives,
    notes: [...blank.notes, ...notes],
  };
  return { ...blank, ...Object.fromEntries(Object.entries(findings).filter(([, value]) => value !== undefined)) };
}
