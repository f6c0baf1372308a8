import { applyChange } from "../../../judge/interviews/edits.js";
import type { Step } from "../../../judge/reports/recording.js";

/** The editor at one moment. The range from `from` to `to` is what the last edit put there. */
export interface Frame {
  readonly language: number;
  readonly source: string;
  readonly from: number;
  readonly to: number;
}

/** So that a move of the slider replays few edits, however long the history is. */
const CHECKPOINT_STEPS = 500;

function play(codes: string[], steps: readonly Step[]): string[] {
  for (const [, language, from, to, text] of steps)
    codes[language] = applyChange(codes[language] ?? "", { from, to: to ?? undefined, text });
  return codes;
}

/** Makes the function that gives the editor at any time. Before the first edit that is the starter. */
export function framesOf(steps: readonly Step[]): (ms: number) => Frame {
  const checkpoints: string[][] = [[]];
  for (let i = CHECKPOINT_STEPS; i < steps.length; i += CHECKPOINT_STEPS) {
    checkpoints.push(play([...(checkpoints.at(-1) ?? [])], steps.slice(i - CHECKPOINT_STEPS, i)));
  }
  return (ms) => {
    const last = Math.max(
      0,
      steps.findLastIndex(([at]) => at <= ms),
    );
    const checkpoint = Math.floor(last / CHECKPOINT_STEPS);
    const codes = play([...(checkpoints[checkpoint] ?? [])], steps.slice(checkpoint * CHECKPOINT_STEPS, last + 1));
    const [, language, from, to, text] = steps[last] as Step;
    return { language, source: codes[language] ?? "", from, to: to === null ? from : from + text.length };
  };
}
