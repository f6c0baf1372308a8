import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { lbs, lbsl, lbsSpan, linear, longestValidParentheses, StrayCharacterError, spec } from "../../core/index.js";
import { simdKernel } from "../../core/tuned/kernel.js";
import { BLOCK } from "../../core/tuned/memory.js";
import { everyString } from "../../judge/cases/strings.js";
import { SLOW } from "../tiers.js";
import { expectedSpan, runs, shaped } from "./inputs.js";

/** The library as it loads in a page whose policy forbids WebAssembly. */
async function portable() {
  vi.resetModules();
  vi.stubGlobal("WebAssembly", undefined);
  const { from } = Buffer;
  vi.spyOn(Buffer, "from").mockImplementation((...args) =>
    args[0] instanceof ArrayBuffer ? undefined : from(...args),
  );
  const core = await import("../../core/index.js");
  // The kernel is chosen at its first use.
  core.lbsl("(".repeat(BLOCK));
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
  return core;
}

test("Node runs the SIMD kernel", () => {
  expect(simdKernel()).toBeDefined();
});

describe.each([
  ["with SIMD", { lbsl, lbsSpan }],
  ["without WebAssembly or Buffer", await portable()],
])("%s", (_, core) => {
  const agrees = (s) => {
    const span = expectedSpan(s);
    return core.lbsl(s) === span.length && JSON.stringify(core.lbsSpan(s)) === JSON.stringify(span);
  };
  const agreesOn = (numRuns) => () => {
    fc.assert(fc.property(shaped, agrees), { numRuns });
    fc.assert(fc.property(runs, agrees), { numRuns });
  };

  test("equals the linear form on every shape and on runs of patterns, ties included", agreesOn(60));
  test("and on many more", SLOW, agreesOn(800));

  test.each([200, 3200, BLOCK - 12])("finds each short string's answer, twice over, near %i", SLOW, (at) => {
    const wrong = everyString(8).flatMap((short) => {
      return [..."()"].flatMap((wall) => {
        // A wall matches what the string leaves open toward it, so the answer comes from a small copy.
        const walls = wall.repeat(9);
        const middle = walls + short + walls + short + walls;
        const small = lbs(middle);
        return Array.from({ length: 16 }, (_, shift) => at - 9 + shift).filter((before) => {
          const span = core.lbsSpan(wall.repeat(before) + middle + wall.repeat(before % 3 ? 0 : at));
          return span.length !== small.length || span.start !== (small.length > 0 ? before + small.start : 0);
        });
      });
    });
    expect(wrong).toEqual([]);
  });

  test.each(["x", "*", " ", "\0", "¨", "\u0128", "\u2829", "😀", "\ud800"])(
    "names a stray %j wherever it is",
    (stray) => {
      for (const length of [1, 50, 203, 1000, BLOCK, 2 * BLOCK + 1]) {
        for (const position of [0, length >> 1, length - 1]) {
          const s = "(".repeat(position) + stray + ")".repeat(length - position - 1);
          expect(() => core.lbsl(s)).toThrow(expect.objectContaining({ position, character: stray }));
        }
      }
    },
  );
});

test("every form refuses what is not a string of parentheses", () => {
  for (const form of [lbsl, longestValidParentheses, lbs, lbsSpan, linear.lbsl, spec.lbsl]) {
    expect(() => form("(a)")).toThrow(StrayCharacterError);
    expect(() => form("(a)")).toThrow('"a" (U+0061) at position 1');
    expect(() => form(null)).toThrow("expected a string, but got null");
  }
});
