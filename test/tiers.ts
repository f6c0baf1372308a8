// `npm test` touches each part once, in about a minute. `npm run test:full` also runs what is tagged here.
import { test } from "vitest";

/** The options of a test, or of a `describe`, that takes over about a second. */
export const FULL = { tags: ["full"] };

/** As `test.for`, but `npm test` runs only the first `count` cases. */
export function firstQuick(cases, count = 1) {
  return (name, run) => {
    test.for(cases.slice(0, count))(name, run);
    test.for(cases.slice(count))(name, FULL, run);
  };
}
