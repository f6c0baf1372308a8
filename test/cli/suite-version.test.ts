import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../scratch.js";
import { SLOW } from "../tiers.js";
import { jsonLines, lbs } from "./lbs.js";

/** Only version 2 has an input that overflows its stack and then needs what was lost. */
const SMALL_STACK = "test/submissions/wrong_answer/stack-of-ten-thousand.js";

test("a rejudge and a round that has begun keep their suite version, unless another is named", SLOW, async () => {
  const env = { LBS_DB: join(scratch(), "records.db") };
  const reportOf = async (...args) => jsonLines((await lbs([...args, "--json"], { env })).stdout)[0];
  const first = await reportOf("judge", SMALL_STACK, "--seed", "spring", "--suite-version", "1");
  const later = [
    await reportOf("rejudge", first.id),
    await reportOf("rejudge", first.id, "--suite-version", "2"),
    await reportOf("judge", SMALL_STACK, "--seed", "spring"),
    await reportOf("judge", SMALL_STACK, "--seed", "autumn"),
  ];
  expect([first, ...later].map(({ suiteVersion }) => suiteVersion)).toEqual([1, 1, 2, 1, 2]);
  expect(later.map(({ cases }) => cases.total === first.cases.total)).toEqual([true, false, true, false]);
  expect(later[1].verdict).toBe("wrong_answer");
});

test("a version that does not exist is refused", async () => {
  const { code, stderr } = await lbs(["judge", SMALL_STACK, "--suite-version", "3"]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("Give 1 or 2")]);
});
