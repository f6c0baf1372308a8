// Which command runs a test. `npm test` runs those with no tag, `.ci/run` adds the slow ones of the files that it
// names, and `.ci/full` runs the rest. Each constant is the options of a test or of a `describe`.
import { test } from "vitest";

/** It takes over about a second. */
export const SLOW = { tags: ["slow"] };
/** One of many samples of a kind, of which another is tried among the slow tests. */
export const MATRIX = { tags: ["matrix"] };
/** It needs Podman or Docker, with the image that `lbs image` builds. */
export const IMAGE = { tags: ["image"] };

/** As `test.for`, but `npm test` runs only the first `count` cases. */
export function firstQuick(cases, count = 1) {
  return (name, run) => {
    test.for(cases.slice(0, count))(name, run);
    test.for(cases.slice(count))(name, SLOW, run);
  };
}

/** Makes a function that is given each sample's kinds in turn. It says SLOW if one of them is new, and else MATRIX. */
export function firstOfEachKind() {
  const seen = new Set();
  return (...kinds) => {
    const isFirst = kinds.some((kind) => !seen.has(kind));
    for (const kind of kinds) seen.add(kind);
    return isFirst ? SLOW : MATRIX;
  };
}
