// @module-tag slow
import { expect, it } from "vitest";
import { lbs } from "../../cli/lbs.js";
import { needs, node24 } from "../../needs.js";

it("grades under bubblewrap with a Node whose libraries are outside the system's folders", async (context) => {
  needs(context, "bwrap");
  const args = ["judge", "examples/wrong/one-sweep.js", "--sandbox", "bubblewrap", "--json"];
  const { stdout } = await lbs(args, { node: node24(context) });
  expect(JSON.parse(stdout).verdict).toBe("wrong_answer");
});
