import { expect, test } from "vitest";
import { recentBuild } from "../../../judge/runners/recent-builds.js";

test("a build is found by its inputs, and the least recently used goes first", () => {
  const large = Buffer.alloc(30 * 1024 * 1024);
  for (const name of ["a", "b"]) recentBuild([name]).keep(large);
  expect(recentBuild(["a"]).artifact).toBe(large);
  recentBuild(["c"]).keep(large);
  expect(["a", "b", "c", "d"].map((name) => recentBuild([name]).artifact === large)).toEqual([
    true,
    false,
    true,
    false,
  ]);
});
