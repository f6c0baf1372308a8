import fc from "fast-check";
import { expect, it } from "vitest";
import { createInterviewClient, ServiceError } from "../../../client/index.js";
import { codeOf, createDrafts, isSaved, unsavedCodes } from "../../../web/browser/interview/drafts.js";
import { createUnsavedStore } from "../../../web/browser/interview/unsaved.js";
import { historyOf, openInterviews } from "../../handlers/interviews/setup.js";
import { stores } from "../../judge/records/stores.js";

function memoryStorage() {
  const items = new Map();
  return {
    get length() {
      return items.size;
    },
    key: (i) => [...items.keys()][i],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

/** One browser, whose tabs run the page's own modules against the real app. */
async function openBrowser({ started, app, judge }) {
  const { id, url } = await started({ languages: ["python", "go"] });
  const storage = memoryStorage();
  const browser = { id, url, network: "up", pages: 0, openTab };
  const clientAt = (link) =>
    createInterviewClient({ url: link, retries: 0, fetch: (to, init) => app.request(to, init) });

  /** `own` is the work that a reloaded tab had. */
  async function openTab(own?) {
    const link = browser.url;
    const api = clientAt(link);
    const view = await api.view();
    const store = createUnsavedStore(() => storage, link, `page-${browser.pages++}`);
    const drafts = createDrafts(store.open(view, own), async (edit) => {
      if (browser.network === "down") throw new ServiceError("no answer");
      if (browser.network === "tunnel") throw new ServiceError("the tunnel answered 404", 404);
      await api.saveDraft(edit);
      if (browser.network === "loses answers") throw new ServiceError("the tunnel answered 530", 530);
    });
    drafts.follow(view);
    function type(text, kind?) {
      const { source } = codeOf(drafts.work.get(), view);
      drafts.edit(source + text, [{ at: new Date().toISOString(), from: source.length, text, kind }]);
    }
    const save = () => drafts.flush().catch((error) => expect(error).toBeInstanceOf(ServiceError));
    return { link, api, store, drafts, type, save };
  }
  const saved = async () => (await historyOf(judge, id)).map(({ text }) => text).join("");
  return Object.assign(browser, { saved });
}

const NETWORKS = ["up", "down", "tunnel", "loses answers"];
const ACTS = ["type", "type", "type", "save", "save", "look", "close", "reload", "relink", "go", "python", ...NETWORKS];

it("two tabs, lost answers, offline spells and a new link never lose typed text", async () => {
  const context = await openInterviews(stores.SQLite);
  const steps = fc.array(fc.tuple(fc.nat(1), fc.constantFrom(...ACTS)), { minLength: 15, maxLength: 30 });
  const property = fc.asyncProperty(steps, async (turns) => {
    const browser = await openBrowser(context);
    const tabs = [await browser.openTab(), await browser.openTab()];
    const words = [];
    for (const [i, act] of turns) {
      context.pass(1000);
      const tab = tabs[i];
      const isValid = tab.link === browser.url;
      if (act === "type") {
        // Its characters are its own, so it is found whole in the history, however the edits were joined.
        words.push(String.fromCharCode(0x4e00 + words.length));
        tab.type(words.at(-1));
      } else if (act === "save") await tab.save();
      else if (act === "close") tabs[i] = await browser.openTab();
      else if (act === "reload") tabs[i] = await browser.openTab(isValid ? tab.drafts.work.get() : undefined);
      else if (act === "relink") browser.url = (await context.judge.relink(browser.id)).url;
      else if (act === "go" || act === "python") tab.drafts.choose(act);
      else if (act !== "look") browser.network = act;
      else if (isValid) {
        const view = await tab.api.view();
        tab.drafts.follow(view);
        tab.store.others(view);
      }
      // Both tabs may close at any moment, so what they hold in memory does not count.
      const kept = JSON.stringify(tab.store.all().map(({ work }) => unsavedCodes(work))) + (await browser.saved());
      expect(words.filter((word) => !kept.includes(word))).toEqual([]);
    }

    // A candidate who takes all that is offered ends with everything on the server, and nothing in the browser.
    browser.network = "up";
    const { drafts, api, store, save } = await browser.openTab();
    async function saveAll() {
      for (let tries = 0; !isSaved(drafts.work.get()); tries++) {
        expect(tries).toBeLessThan(4);
        await save();
        if (drafts.saving.get().state === "conflict") drafts.keepMine(await api.view());
      }
    }
    await saveAll();
    for (const entry of store.others(await api.view())) {
      store.move(entry, () => drafts.restore(entry.work));
      await saveAll();
    }
    const saved = await browser.saved();
    expect([words.filter((word) => !saved.includes(word)), store.all()]).toEqual([[], []]);
  });
  await fc.assert(property, { seed: 36, numRuns: 15 });
});

it.each(["down", "tunnel", "loses answers"])(
  "a paste is submitted once if its save met a network that is %s",
  async (network) => {
    const context = await openInterviews(stores.SQLite);
    const browser = await openBrowser(context);
    const { drafts, api, type, save } = await browser.openTab();
    browser.network = network;
    type("pasted", "paste");
    await save();
    expect(drafts.saving.get().state).toBe("offline");
    type("typed");
    await drafts.finish(codeOf(drafts.work.get(), await api.view()), api.submit);
    expect((await context.judge.getInvite(browser.id)).effort.pastedCharacters).toBe(6);
    expect((await historyOf(context.judge, browser.id)).map(({ kind }) => kind)).toEqual([
      "starter",
      "paste",
      undefined,
    ]);
  },
);
