import { describe, expect, it } from "vitest";
import { createInterviewClient } from "../../../client/index.js";
import { annotate } from "../../../judge/records/annotations.js";
import { done, stores } from "../../judge/records/stores.js";
import { code, MINUTE, openInterviews } from "./setup.js";

const inMinutes = (minutes) => new Date(Date.now() + minutes * MINUTE).toISOString();

describe.each(Object.entries(stores))("on %s", (name, open) => {
  const tags = name === "SQLite" ? [] : ["slow"];

  it("adds time before and after the start, and revives an unused invite at its old length", { tags }, async () => {
    const { invite, judge, pass } = await openInterviews(open);
    const [candidate, unused] = [await invite({ minutes: 10 }), await invite({ expiresInDays: 1 })];
    expect(await judge.amendInvite(candidate.id, { addMinutes: 5 })).toMatchObject({ status: "invited", minutes: 15 });
    await candidate.start();
    await judge.amendInvite(candidate.id, { addMinutes: 5 });
    expect((await candidate.view()).deadline).toBe(inMinutes(20));
    pass(2 * 1440 * MINUTE);
    await judge.amendInvite(unused.id, { addMinutes: 5 });
    expect((await unused.start()).deadline).toBe(inMinutes(45));
    await expect(judge.amendInvite("0123", { addMinutes: 5 })).rejects.toMatchObject({ status: 404 });
    await expect(judge.amendInvite(unused.id, { addMinutes: -1 })).rejects.toMatchObject({ status: 400 });
  });

  it("reopens with the drafts in place, as one row, and keeps the earlier result", { tags }, async () => {
    const { started, judge, pass, grade } = await openInterviews(open);
    const candidate = await started({ seed: "spring" });
    await candidate.submit(code("first try"));
    await grade(candidate.id);
    pass(600 * MINUTE);
    expect(await judge.amendInvite(candidate.id, { addMinutes: 10 })).not.toHaveProperty("verdict");
    expect(await candidate.view()).toMatchObject({
      status: "started",
      deadline: inMinutes(10),
      drafts: { python: "first try" },
    });
    expect((await judge.list()).items).toEqual([]);

    pass(MINUTE);
    await candidate.submit(code("right", 1));
    await grade(candidate.id);
    const { timeline, verdict } = await judge.getInvite(candidate.id);
    expect(timeline.map(({ type }) => type)).toEqual(["invited", "started", "submitted", "reopened", "submitted"]);
    expect([timeline[3].earlier.verdict, verdict]).toEqual(["compile_error", "accepted"]);
    expect((await judge.list()).items).toMatchObject([{ id: candidate.id, standing: { of: 1 } }]);
  });

  it("a new link opens the same interview, and ends the earlier ones", { tags }, async () => {
    const { started, judge, app } = await openInterviews(open);
    const first = await started();
    await first.saveDraft(code("kept"));
    const relinked = async () => {
      const { url } = await judge.relink(first.id);
      expect(url).not.toContain(first.id);
      return createInterviewClient({ url, fetch: (to, init) => app.request(to, init) });
    };
    const [second, third] = [await relinked(), await relinked()];
    for (const old of [first, second]) await expect(old.view()).rejects.toMatchObject({ status: 401 });
    expect((await third.view()).draft.source).toBe("kept");
  });

  it("a name and a note are shared with the record, and the candidate sees no note", { tags }, async () => {
    const { started, judge, grade } = await openInterviews(open);
    const candidate = await started({ candidate: "Wrong", email: "a@example.org" });
    await candidate.submit(code("right"));
    await grade(candidate.id, () => judge.amendInvite(candidate.id, { candidate: "Interim", note: "private words" }));
    expect(await judge.get(candidate.id)).toMatchObject({ note: "private words", report: { candidate: "Interim" } });
    await judge.amend(candidate.id, { candidate: "Right" });
    expect(await judge.getInvite(candidate.id)).toMatchObject({
      candidate: "Right",
      note: "private words",
      report: { candidate: "Right" },
    });
    expect((await judge.list({ candidate: "Interim" })).items).toEqual([]);
    expect((await judge.list({ candidate: "Right" })).items).toMatchObject([{ standing: { of: 1 } }]);
    expect(JSON.stringify(await candidate.view())).not.toMatch(/private|example.org/);
    expect(await judge.amendInvite(candidate.id, { note: "" })).not.toHaveProperty("note");
  });

  it("a record's note and rejudged copies are deleted with it", { tags }, async () => {
    const { judge, store } = await openInterviews(open);
    const [original, copy, other] = [1, 2, 3].map((n) => done(n, "accepted"));
    for (const record of [original, copy, other]) await store.add(record);
    await annotate(store, original.id, () => ({ copies: [copy.id] }));
    expect((await judge.amend(original.id, { note: "a note" })).note).toBe("a note");
    await judge.delete(original.id);
    expect((await judge.list()).items).toMatchObject([{ id: other.id }]);
    expect(await store.documents.get(`annotation/${original.id}`)).toBeUndefined();
  });

  it("finds a part of a name, in any case and without accents", { tags }, async () => {
    const { judge, store, invite, pass } = await openInterviews(open);
    const names = ["Zoë Løvik", "ZOE 100%", "Łukasz Straße"];
    for (const [n, candidate] of names.entries()) {
      await store.add(done(n, n ? "accepted" : "wrong_answer", { candidate }));
      await invite({ candidate });
      pass(1);
    }
    const wanted = { zoe: [1, 0], "lovik, ZOË": [0], "%": [1], strasse: [2], luk: [2], nobody: [] };
    for (const list of [judge.list, judge.listInvites]) {
      for (const [name, places] of Object.entries(wanted)) {
        expect((await list({ name })).items.map(({ candidate }) => names.indexOf(candidate))).toEqual(places);
      }
    }
    const { next } = await judge.list({ name: "zoe", limit: 1 });
    for (const query of [{ cursor: next }, { verdict: "wrong_answer" }]) {
      expect((await judge.list({ name: "zoe", ...query })).items).toMatchObject([{ candidate: names[0] }]);
    }
  });
});
