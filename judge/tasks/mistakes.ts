// Each task's known mistakes, if it has any. They are apart from the catalogue because they hold solutions, and a
// candidate's run can read all that the runner function bundles.

import type { TaskId } from "./catalogue.js";
import { mistakes as length } from "./length/mistakes.js";
import { mistakes as segment } from "./segment/mistakes.js";
import type { Mistake } from "./task.js";

export const knownMistakes: Readonly<Record<string, readonly Mistake[]>> = { length, segment } satisfies Partial<
  Record<TaskId, unknown>
>;
