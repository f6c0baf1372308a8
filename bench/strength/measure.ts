import { answered, type Case } from "../../judge/cases/case.js";
import { createRandom } from "../../judge/cases/random.js";
import { coin } from "../../judge/cases/strings.js";
import { generateSuite } from "../../judge/suites/generate.js";

/** The default suite, with each input made once. */
export async function defaultCases(seed: string): Promise<Case[]> {
  const { cases } = await generateSuite({ seed });
  return cases.map(({ input, expected }) => ({ input, expected }));
}

/** What a suite is measured against: strings from a fair coin. */
export function coinCases(seed: string, lengths: readonly number[]): Case[] {
  const random = createRandom(seed, "baseline");
  return lengths.map((length) => answered(coin(length, 0.5, random)));
}
