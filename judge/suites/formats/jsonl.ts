import { aroundInput } from "../input-pieces.js";
import { type CaseLine, factsOf } from "../manifest.js";
import type { Settings } from "../options.js";
import type { SingleFileFormat } from "./format.js";
import { startsOfLongest } from "./starts.js";

/** For the segment task, a case also lists where every right answer starts. */
export function caseJson({ task }: Settings): CaseLine {
  return (c, before, after) => {
    const facts = { ...factsOf(c), ...(task === "segment" && { starts: startsOfLongest(c.input, c.expected) }) };
    return aroundInput(`${before}${JSON.stringify(facts).slice(0, -1)},"input":"`, c, `"}${after}`);
  };
}

export const jsonl: SingleFileFormat = {
  file: "suite.jsonl",
  contentType: "application/x-ndjson",
  *text({ cases, settings }) {
    for (const c of cases) yield* caseJson(settings)(c, "", "\n");
  },
};
