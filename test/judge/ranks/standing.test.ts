import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ranked } from "../../../judge/ranks/rank.js";
import { conditions, standingsAmong, standingsIn } from "../../../judge/ranks/standing.js";
import { expectInStep, measured } from "../records/measured.js";
import { done, queued, stores } from "../records/stores.js";

async function ranksIn(records) {
  const reports = records.map(({ report }) => report);
  const standingOf = await standingsAmong(ReadableStream.from(reports));
  return (await Promise.all(reports.map(standingOf))).map(({ rank }) => rank);
}

test("records stand as they rank in a round", async () => {
  const one = fc.record({
    time: fc.constantFrom("linear", "unknown"),
    space: fc.constantFrom("constant", "linear", "superlinear", "unknown"),
    ratio: fc.constantFrom(1, 4, 16),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(one, { maxLength: 12 }), async (all) => {
      const records = all.map(({ ratio, ...classes }, n) => measured(n, ratio, classes));
      const rows = ranked(records);
      expect(await ranksIn(rows)).toEqual(rows.map(({ rank }) => rank));
    }),
    { numRuns: 50 },
  );
});

test("release 2's tallies still count, and a removal is taken off them", async () => {
  const report = { ...measured(1, 1, { toolchain: "Go 1.19" }).report, suiteVersion: 1 };
  const tallies = {
    "Go 1.19, suite version 1": [
      [[1, 0, 3], 2],
      [[1, null, 5], 4],
    ],
    [conditions(report)]: [[[100, 0], -1]],
  };
  expect(await standingsIn({ tally: async (key) => tallies[key] })(report)).toEqual({ rank: 2, of: 5 });
});

describe.each(Object.entries(stores))("%s", (_, open) => {
  test("counts each accepted record once, from when it is done until it is removed", async () => {
    const { store } = await open();
    const [quick, slow] = [measured(1, 1, { space: "constant" }), measured(2, 5)];
    const standing = ({ report }) => standingsIn(store)(report);
    for (const record of [slow, slow, queued(1), done(3, "too_slow"), measured(4, 1, { toolchain: "other" })]) {
      await store.add(record);
    }
    expect(await standing(slow)).toEqual({ rank: 1, of: 1 });
    await Promise.all([store.finish(quick.id, quick.report), store.finish(quick.id, quick.report)]);
    expect(await standing(slow)).toEqual({ rank: 2, of: 2 });
    await Promise.all([store.remove(quick.id), store.remove(quick.id), store.remove(queued(3).id)]);
    expect(await standing(slow)).toEqual({ rank: 1, of: 1 });
    await expectInStep(store, [{ candidate: "ada" }, { verdict: "too_slow" }]);
    await store.remove(slow.id);
    expect(await store.tally(conditions(slow.report))).toEqual([]);
  });
});
