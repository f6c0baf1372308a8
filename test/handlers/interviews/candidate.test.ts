import { describe, expect, it, vi } from "vitest";
import { lbsl } from "../../../core/index.js";
import { MAX_CODE_BYTES } from "../../../judge/interviews/limits.js";
import { EXAMPLES } from "../../../judge/interviews/run.js";
import { sampleSource, statement } from "../../../judge/languages/starter.js";
import { reportOn, stores } from "../../judge/records/stores.js";
import { code, MINUTE, openInterviews, refused } from "./setup.js";

it("runs the statement's own examples", () => {
  const stated = [...statement().matchAll(/s = "(.*?)" +gives (\d+)/g)].map(([, s, length]) => [s, Number(length)]);
  expect(EXAMPLES.map((s) => [s, lbsl(s)])).toEqual(stated);
});

describe.each(Object.entries(stores))("on %s", (name, open) => {
  const tags = name === "SQLite" ? [] : ["slow"];

  it("the statement comes with the start, and a second start leaves the clock alone", { tags }, async () => {
    const { invite, pass } = await openInterviews(open);
    const candidate = await invite({ minutes: 30, languages: ["python"] });
    const before = await candidate.view();
    expect(before).toMatchObject({ status: "invited", minutes: 30, languages: ["python"], showVerdict: false });
    expect(JSON.stringify(before)).not.toMatch(/balanced|parenthes|\(\)/i);
    await expect(candidate.saveDraft(code("x"))).rejects.toMatchObject(refused(409, "not_open"));
    const deadline = new Date(Date.now() + 30 * MINUTE).toISOString();
    const starters = { python: sampleSource("python", "starter") };
    expect(await candidate.start()).toMatchObject({ status: "started", statement: statement(), starters, deadline });
    pass(MINUTE);
    expect((await candidate.start()).deadline).toBe(deadline);
  });

  it("an older tab cannot overwrite or submit over newer work, and a repeated save is harmless", { tags }, async () => {
    const candidate = await (await openInterviews(open)).started();
    await candidate.saveDraft(code("one", 0));
    await candidate.saveDraft(code("two", 1));
    await candidate.saveDraft(code("two", 1));
    await expect(candidate.saveDraft(code("old", 1))).rejects.toMatchObject(refused(409, "newer_draft"));
    await expect(candidate.submit(code("old", 1))).rejects.toMatchObject(refused(409, "newer_draft"));
    expect(await candidate.view()).toMatchObject({ status: "started", draft: code("two", 2) });
    const race = await Promise.allSettled(["a", "b", "c"].map((source) => candidate.saveDraft(code(source, 2))));
    expect(race.filter(({ status }) => status === "fulfilled")).toHaveLength(1);
  });

  it("submitting many times at once gives one record, even from a full queue", { tags }, async () => {
    const { started, judge, send, handedOver } = await openInterviews(open);
    for (let i = 0; i < 10; i++) await judge.submit({ language: "python", source: "pass" });
    const { id, token } = await started({ seed: "spring" });
    const sent = await Promise.all(
      ["a", "b", "c"].map((source) => send("POST", "/interview/submit", token, code(source))),
    );
    expect(sent.map(({ status }) => status).sort()).toEqual([202, 409, 409]);
    const { draft } = await sent.find(({ status }) => status === 202).json();
    expect((await judge.list({ candidate: "candidate-a" })).items).toMatchObject([{ id, status: "queued" }]);
    expect(await judge.get(id)).toMatchObject({ source: draft.source, file: "solution.py" });
    expect(handedOver.filter((each) => each === id)).toHaveLength(1);
  });

  it("the deadline submits the last draft that is not blank, with nobody asking", { tags }, async () => {
    const { started, store, pass, settleDueInvites, judge } = await openInterviews(open);
    const [writer, idler] = [await started({ minutes: 10, seed: "spring" }), await started({ minutes: 10 })];
    pass(10 * MINUTE - 1);
    await writer.saveDraft(code("in time"));
    await writer.saveDraft({ language: "go", source: " \n" });
    await settleDueInvites();
    expect(await store.countUnfinished()).toBe(0);
    pass(1);
    await expect(writer.saveDraft(code("late"))).rejects.toMatchObject(refused(409, "not_open"));
    await settleDueInvites();
    expect((await store.get(writer.id))?.submission).toMatchObject({ source: "in time", seed: "spring" });
    expect(await store.countUnfinished()).toBe(1);
    const at = new Date().toISOString();
    expect((await judge.getInvite(writer.id))?.timeline.at(-1)).toMatchObject({
      type: "submitted",
      by: "deadline",
      at,
    });
    expect(await idler.view()).toMatchObject({ status: "expired" });
    expect(await store.documents.due("invites", 10)).toEqual([]);
  });

  it("a submission whose record was never written gets it later", { tags }, async () => {
    const { started, store, settleDueInvites } = await openInterviews(open);
    const candidate = await started();
    vi.spyOn(store, "add").mockRejectedValueOnce(new Error("killed"));
    await expect(candidate.submit(code("final"))).rejects.toMatchObject({ status: 500 });
    await settleDueInvites();
    expect((await store.get(candidate.id))?.submission.source).toBe("final");
  });

  it("lists who is invited, working, done or expired, by pages and by filters", { tags }, async () => {
    const { invite, started, judge, pass } = await openInterviews(open);
    await invite({ candidate: "late", expiresInDays: 1, seed: "spring" });
    pass(1440 * MINUTE);
    await (await started({ candidate: "done" })).submit(code("x"));
    pass(1);
    await started({ candidate: "working", seed: "spring" });
    pass(1);
    await invite({ candidate: "invited" });
    const first = await judge.listInvites({ limit: 3 });
    const items = [...first.items, ...(await judge.listInvites({ cursor: first.next })).items];
    expect(items.map(({ status }) => status)).toEqual(["invited", "started", "submitted", "expired"]);
    const names = async (query) => (await judge.listInvites(query)).items.map(({ candidate }) => candidate);
    expect(await names({ seed: "spring", limit: 2 })).toEqual(["working", "late"]);
    expect(await names({ status: "submitted", limit: 1 })).toEqual(["done"]);
  });
});

it("an interview that began just before the expiry gets all its minutes", async () => {
  const { invite, pass } = await openInterviews(stores.SQLite);
  const candidate = await invite({ expiresInDays: 1 });
  pass(1439 * MINUTE);
  await candidate.start();
  pass(44 * MINUTE);
  expect((await candidate.submit(code("x"))).status).toBe("submitted");
  expect((await candidate.submit(code("x"))).status).toBe("submitted");
  await expect(candidate.submit(code("y"))).rejects.toMatchObject(refused(409, "not_open"));
});

it("tells the verdict only where the interviewer chose to, and nothing else of the report", async () => {
  const { started, store } = await openInterviews(stores.SQLite);
  for (const showVerdict of [false, true]) {
    const candidate = await started({ showVerdict, seed: "the-seed" });
    await candidate.submit(code("x"));
    await store.finish(candidate.id, reportOn(await store.get(candidate.id), "wrong_answer"));
    const view = await candidate.view();
    expect(view.verdict).toBe(showVerdict ? "wrong_answer" : undefined);
    expect(JSON.stringify(view)).not.toMatch(new RegExp(`the-seed|${candidate.id}|toolchain|balanced`));
  }
});

it("keeps a draft in each language, within stated sizes", async () => {
  const candidate = await (await openInterviews(stores.SQLite)).started();
  const source = "x".repeat(MAX_CODE_BYTES);
  for (const language of ["c", "cpp", "go", "java"] as const) await candidate.saveDraft({ language, source });
  await expect(candidate.saveDraft({ language: "c", source: `${source}x` })).rejects.toThrow("limit of 64 KB");
  await expect(candidate.saveDraft(code("x"))).rejects.toThrow("over 256 KB together");
  await expect(candidate.saveDraft({ language: "rust", source: "" })).rejects.toMatchObject(refused(422, "language"));
  expect((await candidate.view()).drafts).toEqual({ c: source, cpp: source, go: source, java: source });
});

it.each([
  [{ candidate: " " }, '"candidate" is blank'],
  [{ minutes: 0 }, '"minutes" must be a number over 0'],
  [{ expiresInDays: "7" }, '"expiresInDays" must be a number'],
  [{ languages: [] }, "one language or more"],
  [{ languages: ["cobol"] }, 'cannot be "cobol"'],
  [{ languages: ["python", "rust"] }, "cannot grade rust: no toolchain"],
  [{ minute: 5 }, 'there is no field "minute"'],
])("refuses to invite with %j", async (terms, cause) => {
  const { invite, judge } = await openInterviews(stores.SQLite);
  await expect(invite(terms)).rejects.toThrow(cause);
  expect((await judge.listInvites()).items).toEqual([]);
});

it("ranks the invites on one seed as a round, in which names, code and output stay text", async () => {
  const { started, invite, store, send, work } = await openInterviews(stores.SQLite);
  const entries = { "=1+1": "wrong_answer", "<b>first</b>": "accepted" };
  for (const [candidate, verdict] of Object.entries(entries)) {
    const one = await started({ candidate, seed: "spring" });
    const results = [{ input: "()", expected: 2, actual: "<i>", output: "<script>" }];
    await work(await one.startRun(code("<img src=x>")), async () => ({ results, notes: [] }));
    await one.submit(code("x"));
    await store.finish(one.id, reportOn(await store.get(one.id), verdict));
  }
  await invite({ candidate: "waiting", seed: "spring" });
  await invite({ candidate: "elsewhere" });
  const round = async (query) => (await send("GET", `/rounds?${query}`, "a-token-for-the-tests")).text();
  expect(await round("seed=spring&format=csv")).toMatch(
    /\n1,<b>first<\/b>,.*\r\n2,"?'=1\+1.*\r\n,waiting,.*not started.*\r\n$/,
  );
  const html = await round("seed=spring");
  expect(html).toMatch(/&lt;b>first.*Timeline.*Run 1, in Python.*&lt;script>/s);
  expect(html).not.toMatch(/<(b>first|i>|img|script)|elsewhere/);
  expect(await round("seed=autumn")).toContain("there is no invite on the seed autumn");
});
