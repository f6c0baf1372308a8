import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lbsl } from "../../../core/index.js";
import { InputError } from "../../../judge/errors/input-error.js";
import { generateSuite, SUITE_SHAPES } from "../../../judge/suites/index.js";

const inputsOf = async (options) => (await generateSuite(options)).cases.map(({ input }) => input);

test("the default suite has 100 cases of every shape, from the empty string to 30,000 characters", async () => {
  const { cases, settings } = await generateSuite({ seed: "a" });
  expect(settings).toEqual({ suiteVersion: 2, seed: "a", count: 100, maxLength: 30_000, shapes: SUITE_SHAPES });
  expect(cases).toHaveLength(100);
  expect(new Set(cases.map(({ shape }) => shape))).toEqual(new Set(SUITE_SHAPES));
  expect([cases[0].input, cases[99].length]).toEqual(["", 30_000]);
});

test("any suite has what was asked for: different cases, small first, each named, hashed and rightly answered", async () => {
  const options = fc.record({
    seed: fc.string({ minLength: 1 }),
    count: fc.integer({ min: 1, max: 40 }),
    maxLength: fc.integer({ min: 20, max: 3000 }),
    shapes: fc.subarray([...SUITE_SHAPES]).map((shapes) => [...shapes, "fair-coin"]),
  });
  const holds = async (asked) => {
    const { cases, settings } = await generateSuite(asked);
    const [names, lengths] = [cases.map(({ name }) => name), cases.map(({ length }) => length)];
    expect(new Set(cases.map(({ input }) => input)).size).toBe(asked.count);
    expect(names).toEqual(names.toSorted());
    expect(lengths).toEqual(lengths.toSorted((a, b) => a - b));
    expect(lengths.at(-1)).toBe(asked.maxLength);
    for (const { input, shape, length, expected, sha256 } of cases) {
      expect(asked.shapes).toContain(shape);
      expect([length, expected]).toEqual([input.length, lbsl(input)]);
      expect(sha256).toBe(createHash("sha256").update(input).digest("hex"));
    }
    expect(await inputsOf(settings)).toEqual(cases.map(({ input }) => input));
  };
  await fc.assert(fc.asyncProperty(options, holds), { numRuns: 30 });
});

test("each shape that is named gets a case before any gets a second", async () => {
  const options = fc.record({
    seed: fc.string({ minLength: 1 }),
    maxLength: fc.constantFrom(20, 21, 300),
    shapes: fc.subarray([...SUITE_SHAPES], { minLength: 1 }),
  });
  const holds = async (asked) => {
    const { cases } = await generateSuite({ ...asked, count: asked.shapes.length });
    expect(cases.map(({ shape }) => shape).sort()).toEqual(asked.shapes.toSorted());
  };
  await fc.assert(fc.asyncProperty(options, holds), { numRuns: 40 });
});

test("the seed matters, and the order of the shapes does not", async () => {
  const options = { seed: "a", count: 10, shapes: ["ties", "balanced"] };
  const inputs = await inputsOf(options);
  expect(await inputsOf({ ...options, shapes: ["balanced", "ties"] })).toEqual(inputs);
  expect(await inputsOf({ ...options, seed: "b" })).not.toEqual(inputs);
});

test("a larger count keeps the cases of a smaller one", async () => {
  const few = await inputsOf({ seed: "a", count: 20, maxLength: 500 });
  expect(await inputsOf({ seed: "a", count: 150, maxLength: 500 })).toEqual(expect.arrayContaining(few));
});

test("a stress case has ten million characters", async () => {
  const { cases } = await generateSuite({ seed: "a", count: 1, maxLength: 1e7, shapes: ["flat"] });
  expect(cases).toMatchObject([{ name: "001-flat", length: 1e7, expected: 1e7 }]);
});

test("where few strings exist, the default count takes them all and a stated one is refused", async () => {
  expect((await inputsOf({ seed: "a", maxLength: 2 })).sort()).toEqual(["", "(", "((", "()", ")", ")(", "))"]);
  await expect(generateSuite({ seed: "a", maxLength: 2, count: 8 })).rejects.toThrow("only 7 different cases");
});

test.each([
  [{ seed: "" }, "the seed must be text of 1 to 200 characters"],
  [{ seed: 7 }, "the seed must be text"],
  [{ seed: "\ud800" }, "half of a surrogate pair"],
  [{ count: 0 }, "the number of cases must be a whole number from 1 to 10,000, not 0"],
  [{ count: 1.5 }, "not 1.5"],
  [{ count: "5" }, 'not "5"'],
  [{ maxLength: 10_000_001 }, "the longest length must be a whole number from 0 to 10,000,000"],
  [{ shapes: [] }, "at least one name"],
  [{ shapes: ["round"] }, 'there is no shape "round"; use example, corner, nested'],
  [{ suiteVersion: 99 }, "there is no suite version 99"],
  [{ cuont: 5 }, "cuont"],
])("refuses %j", async (options, message) => {
  const generated = generateSuite({ seed: "a", ...options });
  await expect(generated).rejects.toThrow(InputError);
  await expect(generated).rejects.toThrow(message);
});
