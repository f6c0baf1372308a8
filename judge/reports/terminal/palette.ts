import type picocolors from "picocolors";
import type { Verdict } from "../../schema/report.js";
import { verdictLabels } from "../verdict-labels.js";

export type Palette = ReturnType<typeof picocolors.createColors>;

export function verdictText(verdict: Verdict, { bold, green, yellow, red, magenta }: Palette): string {
  const colours: Partial<Record<Verdict, typeof red>> = { accepted: green, too_slow: yellow, judge_error: magenta };
  return bold((colours[verdict] ?? red)(verdictLabels[verdict]));
}
