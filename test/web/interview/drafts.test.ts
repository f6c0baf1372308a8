import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { replay, ServiceError } from "../../../client/index.js";
import { applyChange } from "../../../judge/interviews/edits.js";
import { MAX_EDITS_PER_SAVE } from "../../../judge/interviews/limits.js";
import { cell } from "../../../web/browser/cell.js";
import { fitted } from "../../../web/browser/interview/changes.js";
import { codeOf, createDrafts, isSaved, workOf } from "../../../web/browser/interview/drafts.js";
import { historyOf, openInterviews } from "../../handlers/interviews/setup.js";
import { stores } from "../../judge/records/stores.js";

const at = () => new Date().toISOString();
const TROUBLES = ["lose the request", "lose the answer", "die before a write", "die after a write"];
const step = fc.record({
  act: fc.constantFrom("type", "type", "type much", "python", "go", "save", "save", "reload", ...TROUBLES),
  place: fc.nat(),
});

/** A tab on the real app. The server dies at its next write, which may be a chunk of history or the invite. */
async function openTab({ store, pass }, candidate) {
  const view = await candidate.view();
  const work = cell(workOf(view));
  let trouble = "";
  async function put(edit) {
    const write = store.documents.put;
    const dying = vi.spyOn(store.documents, "put").mockImplementation(async (document) => {
      const isWritten = trouble !== "die before a write" && (await write(document));
      if (trouble.startsWith("die")) throw new Error("killed");
      return isWritten;
    });
    await (trouble === "lose the request" ? Promise.resolve() : candidate.saveDraft(edit)).finally(() =>
      dying.mockRestore(),
    );
    if (trouble.startsWith("lose")) throw new ServiceError("no answer");
  }
  const tab = { work, drafts: createDrafts(work, put) };
  async function perform({ act, place = 0 }) {
    trouble = act;
    pass(100);
    if (act.startsWith("type")) {
      const { source } = codeOf(work.get(), view);
      const from = place % (source.length + 1);
      const change = {
        at: at(),
        from,
        to: Math.min(source.length, from + (place % 3)),
        text: "é😀".repeat(act === "type" ? 1 : 800),
      };
      tab.drafts.edit(applyChange(source, change), [change]);
    } else if (act === "python" || act === "go") tab.drafts.choose(act);
    else if (act === "reload") {
      tab.drafts = createDrafts(work, put);
      tab.drafts.follow(await candidate.view());
    } else await tab.drafts.flush().catch((error) => expect(error).toBeInstanceOf(ServiceError));
    if (tab.drafts.saving.get().state !== "conflict") return false;
    tab.drafts[place % 2 ? "keepMine" : "takeTheirs"](await candidate.view());
    return true;
  }
  return { work, perform };
}

it("whatever is lost on the way, one tab never conflicts with itself, and every key is kept", async () => {
  const context = await openInterviews(stores.SQLite);
  const property = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 16 }), async (steps) => {
    const candidate = await context.started();
    const { work, perform } = await openTab(context, candidate);
    for (const next of [...steps, { act: "save" }]) expect(await perform(next)).toBe(false);
    const { drafts: stored, draft } = await candidate.view();
    expect([isSaved(work.get()), stored, draft?.language]).toEqual([true, work.get().codes, work.get().latest]);
    const typed = (await historyOf(context.judge, candidate.id)).filter(({ kind }) => kind === undefined);
    expect(typed).toHaveLength(steps.filter(({ act }) => act.startsWith("type")).length);
  });
  await fc.assert(property, { seed: 32, numRuns: 20 });
});

it.for([
  ["SQLite", 12],
  ["DynamoDB", 4],
])(
  "replaying the history gives the saved drafts at every step of two tabs, on %s",
  { tags: ["slow"] },
  async ([name, numRuns]) => {
    const context = await openInterviews(stores[name]);
    const turns = fc.array(fc.tuple(fc.nat(1), step), { minLength: 30, maxLength: 50 });
    const property = fc.asyncProperty(turns, async (steps) => {
      const candidate = await context.started();
      const tabs = [await openTab(context, candidate), await openTab(context, candidate)];
      for (const [tab, next] of steps) {
        await tabs[tab].perform(next);
        expect(replay(await historyOf(context.judge, candidate.id))).toEqual((await candidate.view()).drafts);
      }
    });
    await fc.assert(property, { seed: 32, numRuns });
  },
);

it("joins the keys of a long time offline into few enough changes that lead to the same text", () => {
  const keys = Array.from({ length: 9000 }, (_, i) => {
    const place = Math.floor(i / 3) + (i % 3 === 0 ? 0 : 1);
    return {
      at: new Date(i * 100).toISOString(),
      from: place,
      to: place + Number(i % 3 === 2),
      text: i % 3 === 2 ? "" : `${i % 10}`,
    };
  });
  expect(fitted(keys).length).toBeLessThan(MAX_EDITS_PER_SAVE);
  expect(fitted(keys).reduce(applyChange, "")).toBe(keys.reduce(applyChange, ""));
});
