// The paper's `lbs`: the longest balanced segment itself. Any of several equally long segments is right.
import type { Task } from "../task.js";
import { checkText, quoted } from "./check.js";
import { doubtfulForms, printedForms, returnedForms } from "./forms.js";

export const segment: Task<"segment"> = {
  id: "segment",
  label: "Segment",
  answer: "the segment",
  usualNames: ["longestBalancedSegment", "lbs"],
  returns: "other",
  starter: "starter-segment",
  returnedForms,
  printedForms,
  doubtfulForms,
  // An empty line or "none found" is the empty segment. So is no output at all.
  unanswered: () => checkText("", ""),
  show: (input, { start, end }) => quoted(input.slice(start, end)),
};
