import fc from "fast-check";
import { expect, it } from "vitest";
import { ServiceError } from "../../../client/index.js";
import { cell } from "../../../web/browser/cell.js";
import { createDrafts, isSaved, workOf } from "../../../web/browser/interview/drafts.js";
import { openInterviews } from "../../handlers/interviews/setup.js";
import { stores } from "../../judge/records/stores.js";

const step = fc.constantFrom("type", "python", "go", "save", "lose the request", "lose the answer", "reload");

it("whatever is lost on the way, one tab never conflicts with itself, and ends with all saved", async () => {
  const { started } = await openInterviews(stores.SQLite);
  const property = fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 14 }), async (steps) => {
    const candidate = await started();
    const work = cell(workOf(await candidate.view()));
    let trouble = "";
    const put = async (edit) => {
      if (trouble !== "lose the request") await candidate.saveDraft(edit);
      if (trouble.startsWith("lose")) throw new ServiceError("no answer");
    };
    let drafts = createDrafts(work, put);
    for (const [i, next] of steps.entries()) {
      trouble = next;
      if (next === "type") drafts.edit(`edit ${i}`);
      else if (next === "python" || next === "go") drafts.choose(next);
      else if (next === "reload") {
        drafts = createDrafts(work, put);
        drafts.follow(await candidate.view());
      } else await drafts.flush().catch(({ message }) => expect(message).toBe("no answer"));
    }
    trouble = "";
    await drafts.flush();
    const { drafts: stored, draft } = await candidate.view();
    expect([isSaved(work.get()), stored, draft?.language]).toEqual([true, work.get().codes, work.get().latest]);
  });
  await fc.assert(property, { seed: 32, numRuns: 30 });
});
