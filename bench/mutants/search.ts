// The far larger search that says which mutants are wrong. It shares no rule with the runs that it tests.
import { lbsl } from "../../core/index.js";
import { type Case, MAX_LENGTH } from "../../judge/cases/case.js";
import { createRandom, type Random } from "../../judge/cases/random.js";
import { shapeNames, shapes } from "../../judge/cases/shapes.js";
import { everyString } from "../../judge/cases/strings.js";

const WORDS = ["(", ")", "(", ")", "()", ...everyString(4).slice(1)] as [string, ...string[]];

/** Up to six pieces, each a word repeated or a random shape, of any size from next to nothing to nearly all. */
function piecedInput(length: number, random: Random): string {
  const weights = Array.from({ length: random.int(1, 6) }, () =>
    random.chance(0.6) ? random.int(1, 9999) : 2 ** random.int(0, 13),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  const pieces = weights.map((weight) => {
    const size = Math.ceil((length * weight) / total);
    if (random.chance(0.6)) return "".padEnd(size, random.pick(WORDS));
    return shapes[random.pick(shapeNames as [(typeof shapeNames)[0]])](size, random);
  });
  return Buffer.from(pieces.join("").slice(0, length)).toString();
}

/** Every string of up to 14 characters, 20,000 more of up to 200, and `long` inputs of which most have the full length. */
export function searchCases(long: number): Case[] {
  const random = createRandom("search");
  const lengths = [
    ...Array.from({ length: 20_000 }, () => random.int(15, random.pick([30, 200]))),
    ...Array.from({ length: long }, () => (random.chance(0.6) ? MAX_LENGTH : random.int(200, MAX_LENGTH))),
  ];
  const inputs = [...everyString(14), ...lengths.map((length) => piecedInput(length, random))];
  return inputs.map((input) => ({ input, expected: lbsl(input) }));
}
