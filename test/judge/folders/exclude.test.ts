import { expect, test } from "vitest";
import { excluder } from "../../../judge/folders/exclude.js";

test.for([
  ["tests", "round/a/tests", "round/a/mytests"],
  ["./drafts/", "drafts", "drafts.py"],
  ["*_test.go", "round.zip/a/b_test.go", "a/b_testago"],
  ["a/*.py", "round/a/b.py", "round/a/b/c.py"],
  ["a/**/*.{py,j?}", "a/b/c/d.js", "a/b/c.java"],
  ["**/v[!2-9] (1).c", "v1 (1).c", "v2 (1).c"],
])("%s leaves out %s, and not %s", ([glob, out, kept]) => {
  expect([out, kept].map(excluder([glob]).isExcluded)).toEqual([true, false]);
});

test.for(["", "[z-a]"])("%j is refused", (glob) => {
  expect(() => excluder([glob])).toThrow(`"${glob}"`);
});
