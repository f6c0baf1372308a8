// The known mistakes of a solution that gives the length.

import type { Mistake } from "../task.js";
import { LONG_MISTAKES } from "./long-mistakes.js";
import type { Model } from "./methods.js";
import { SHORT_MISTAKES } from "./short-mistakes.js";

function mistakeOf({ sentence, answer, longInput }: Model): Mistake {
  function valueFor(input: string): number | null {
    try {
      return answer(input);
    } catch {
      return null;
    }
  }
  return {
    sentence,
    longInput,
    fits: ({ input, value }) => value === valueFor(input),
    failsOn: ({ input, expected }) => valueFor(input) !== expected,
  };
}

/** As the languages show them: `"4"`, `4.0`, `4n`, `float64(4)`. */
const DISGUISED_INTEGER = /^(?:\w+\()?["']?(\d+)(?:\.0*|n)?["']?\)?$/;

export const mistakes: readonly Mistake[] = [
  ...[...SHORT_MISTAKES, ...LONG_MISTAKES].map(mistakeOf),
  {
    sentence: "It finds the right length, but does not return it as an integer.",
    fits: ({ expected, value }) => value === expected || DISGUISED_INTEGER.exec(`${value}`)?.[1] === `${expected}`,
  },
];
