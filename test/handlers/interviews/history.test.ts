import { describe, expect, it } from "vitest";
import { replay } from "../../../client/index.js";
import { FINE_HISTORY_BYTES, MAX_HISTORY_BYTES } from "../../../judge/interviews/limits.js";
import { readInvite, writeInvite } from "../../../judge/interviews/storage.js";
import { sampleSource } from "../../../judge/languages/starter.js";
import { stores } from "../../judge/records/stores.js";
import { code, historyOf, MINUTE, openInterviews } from "./setup.js";

const STARTER = sampleSource("python", "starter");
const now = () => new Date().toISOString();
const keys = (text, from) => [...text].map((key, i) => ({ at: now(), from: from + i, to: from + i, text: key }));

describe.each(Object.entries(stores))("on %s", (name, open) => {
  const tags = name === "SQLite" ? [] : ["slow"];

  it("keeps each edit with its time, counts pastes, pages, and goes with its invite", { tags }, async () => {
    const { started, judge, pass, store, send } = await openInterviews(open);
    const candidate = await started();
    let source = `pasted${STARTER}`;
    pass(MINUTE);
    const paste = { at: now(), from: 0, to: 0, text: "pasted", kind: "paste" };
    for (let twice = 0; twice < 2; twice++) await candidate.saveDraft({ ...code(source, 0), edits: [paste] });
    const { resume } = await judge.history(candidate.id);
    for (let i = 0; i < 4; i++) {
      pass(MINUTE);
      await candidate.saveDraft({ ...code(source + "k".repeat(400)), edits: keys("k".repeat(400), source.length) });
      source += "k".repeat(400);
    }
    const edits = await historyOf(judge, candidate.id);
    expect(edits.slice(0, 2)).toMatchObject([{ kind: "starter", text: STARTER }, paste]);
    expect([edits.length, edits.at(-1).at, replay(edits)]).toEqual([1602, now(), { python: source }]);
    expect((await judge.history(candidate.id, resume)).items).toEqual(edits.slice(2));
    const page = await (
      await send("GET", `/invites/${candidate.id}/history?limit=500`, "a-token-for-the-tests")
    ).json();
    expect([...page.items, ...(await judge.history(candidate.id, page.next)).items]).toEqual(edits);
    expect((await judge.getInvite(candidate.id)).effort).toEqual({ seconds: 300, runs: 0, pastedCharacters: 6 });

    const chunks = () => Promise.all([0, 1, 2].map((n) => store.documents.get(`history/${candidate.id}/${n}`)));
    expect((await chunks()).filter(Boolean)).toHaveLength(3);
    await judge.deleteInvite(candidate.id);
    expect((await chunks()).filter(Boolean)).toEqual([]);
  });
});

it("records a save as one change when its edits are missing or do not lead to it", async () => {
  const { started, judge } = await openInterviews(stores.SQLite);
  const candidate = await started();
  await candidate.saveDraft(code("one two"));
  await candidate.saveDraft({ ...code("one 2 two"), edits: keys("lies", 0) });
  const edits = await historyOf(judge, candidate.id);
  expect(edits.at(-1)).toMatchObject({ from: 4, to: 4, text: "2 ", kind: "save" });
  expect(replay(edits)).toEqual({ python: "one 2 two" });
  await expect(judge.history(candidate.id, "9.x")).rejects.toMatchObject({ status: 400 });
});

it("holds two hours of fast typing key by key, then gets coarser, and drafts still save", async () => {
  const { started, judge, store, pass } = await openInterviews(stores.SQLite);
  const candidate = await started({ minutes: 600 });
  const history = async () => (await readInvite(store, candidate.id)).value.history;
  let source = "x".repeat(5000);
  const type = async (text) => {
    await candidate.saveDraft({ language: "javascript", source: source + text, edits: keys(text, source.length) });
    source += text;
  };
  await type("");
  pass(120 * MINUTE);
  const before = (await history()).bytes;
  await type("k".repeat(100));
  expect((((await history()).bytes - before) / 100) * 10 * 3 * 3600).toBeLessThan(FINE_HISTORY_BYTES);

  for (const [bytes, last] of [
    [FINE_HISTORY_BYTES, "abc"],
    [MAX_HISTORY_BYTES, `${source}abcabc`],
  ]) {
    const { value, version } = await readInvite(store, candidate.id);
    await writeInvite(store, { ...value, history: { ...value.history, bytes } }, version);
    await type("abc");
    const edits = await historyOf(judge, candidate.id);
    expect([edits.at(-1).text, replay(edits)]).toEqual([last, { javascript: source }]);
  }
});
