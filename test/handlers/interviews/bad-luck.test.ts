import { describe, expect, it } from "vitest";
import { sampleSource } from "../../../judge/languages/starter.js";
import { stores } from "../../judge/records/stores.js";
import { code, MINUTE, openInterviews, refused } from "./setup.js";

const STARTER = { language: "javascript", source: sampleSource("javascript", "starter") };

describe.each(Object.entries(stores))("on %s", (name, open) => {
  const tags = name === "SQLite" ? [] : ["slow"];

  /** What the interviewer sees once the time has run out on what `act` did. */
  async function afterDeadline(act) {
    const { started, pass, settleDueInvites, grade, judge } = await openInterviews(open);
    const candidate = await started({ minutes: 1 });
    await act(candidate);
    pass(MINUTE);
    await settleDueInvites();
    await grade(candidate.id);
    return { judge, invite: await judge.getInvite(candidate.id) };
  }

  it.each([
    ["its starter", STARTER],
    ["a stray key", { ...STARTER, source: `x${STARTER.source}` }],
  ])("a right draft counts, though another language was left on %s", { tags }, async (_, other) => {
    const { judge, invite } = await afterDeadline(async (candidate) => {
      await candidate.saveDraft(code("right"));
      await candidate.saveDraft(other);
    });
    expect(invite).toMatchObject({ verdict: "accepted", draft: code("right", 2), ending: { language: "python" } });
    expect(invite.report.notes[0]).toContain("the last draft in Python counts");
    expect((await judge.list({ language: "python" })).items).toMatchObject([{ file: "solution.py" }]);
    expect((await judge.list({ language: "javascript" })).items).toEqual([]);
  });

  it.each(["half-typed", sampleSource("python", "starter")])(
    "the last run counts over the draft %j",
    { tags },
    async (draft) => {
      const { invite } = await afterDeadline(async (candidate) => {
        await candidate.startRun(code("right"));
        await candidate.saveDraft(code(draft));
      });
      expect(invite).toMatchObject({ verdict: "accepted", draft: { source: "right" } });
      expect(invite.report.notes[0]).toContain("the last run's code in Python counts");
    },
  );

  it("a bare starter is never graded", { tags }, async () => {
    const { invite } = await afterDeadline((candidate) => candidate.saveDraft(STARTER));
    expect([invite.status, invite.report]).toEqual(["expired", undefined]);
  });

  it("a Submit that arrived in time replaces what the deadline submitted, even during its grading", {
    tags,
  }, async () => {
    const { started, pass, settleDueInvites, grade, judge, app } = await openInterviews(open);
    const { id, token, saveDraft } = await started({ minutes: 1 });
    await saveDraft(code("older"));
    pass(MINUTE - 700);
    const arrivedAt = Date.now();
    const init = {
      method: "POST",
      headers: { Authorization: `Bearer ${token}` },
      body: JSON.stringify(code("right", 1)),
    };
    pass(2000);
    await settleDueInvites();
    await grade(id, async () => expect((await app.request("/interview/submit", init, { arrivedAt })).status).toBe(202));
    await grade(id);
    const ending = { by: "candidate", at: new Date(arrivedAt).toISOString() };
    expect(await judge.getInvite(id)).toMatchObject({ ending, verdict: "accepted", draft: { source: "right" } });
  });
});

it("at a deadline, the last right run counts over a later run of a broken edit", async () => {
  const { started, pass, settleDueInvites, grade, judge, work } = await openInterviews(stores.SQLite);
  const candidate = await started({ minutes: 1 });
  await work(await candidate.startRun(code("right")));
  await candidate.saveDraft(code("broken"));
  await work(await candidate.startRun(code("broken")), async ({ inputs }) => ({
    results: inputs.map((input, i) => ({ input, expected: 2, actual: i === 0 ? 2 : 0, output: "" })),
    notes: [],
  }));
  pass(MINUTE);
  await settleDueInvites();
  await grade(candidate.id);
  const invite = await judge.getInvite(candidate.id);
  expect(invite).toMatchObject({ verdict: "accepted", draft: { source: "right" } });
  expect(invite.report.notes[0]).toContain("the last right run's code in Python counts");
});

it.each(["half-typed", ""])("at a deadline, a submission from before two reopenings counts over %j", async (draft) => {
  const { started, pass, settleDueInvites, grade, judge } = await openInterviews(stores.SQLite);
  const candidate = await started({ minutes: 1 });
  await candidate.submit(code("right"));
  for (let i = 0; i < 2; i++) {
    await judge.amendInvite(candidate.id, { addMinutes: 1 });
    await candidate.saveDraft(code(draft));
    pass(MINUTE);
    await settleDueInvites();
  }
  await grade(candidate.id);
  const invite = await judge.getInvite(candidate.id);
  expect(invite).toMatchObject({ verdict: "accepted", draft: { source: "right" } });
  expect(invite.report.notes[0]).toContain("the earlier submission in Python counts");
});

it("a request cannot be held open to outlast the deadline", async () => {
  const { started, pass, app } = await openInterviews(stores.SQLite);
  const { token, submit } = await started({ minutes: 1 });
  const init = { method: "POST", headers: { Authorization: `Bearer ${token}` }, body: JSON.stringify(code("x")) };
  const arrivedAt = Date.now();
  pass(2 * MINUTE);
  expect((await app.request("/interview/submit", init, { arrivedAt })).status).toBe(409);
  await expect(submit(code("x"))).rejects.toMatchObject(refused(409, "not_open"));
});

it("late text is shown apart from what counts, and is the draft if the interview is reopened", async () => {
  const { started, pass, judge } = await openInterviews(stores.SQLite);
  const candidate = await started({ minutes: 1 });
  await candidate.saveDraft(code("in time"));
  await expect(candidate.handInLate(code("early"))).rejects.toMatchObject(refused(409, "not_ended"));
  pass(2 * MINUTE);
  for (const source of ["in time", "late", "late"]) await candidate.handInLate(code(source));
  const { timeline, draft } = await judge.getInvite(candidate.id);
  expect([draft.source, (await judge.get(candidate.id)).source]).toEqual(["in time", "in time"]);
  expect(timeline.slice(-2)).toMatchObject([{ type: "submitted" }, { type: "late", source: "late" }]);
  await judge.amendInvite(candidate.id, { addMinutes: 5 });
  expect((await candidate.view()).drafts).toEqual({ python: "late" });
});

it("late text from two tabs in one language is all kept", async () => {
  const { started, pass, judge } = await openInterviews(stores.SQLite);
  const candidate = await started({ minutes: 1 });
  pass(2 * MINUTE);
  for (const source of ["one", "two"]) await candidate.handInLate(code(source));
  const { timeline } = await judge.getInvite(candidate.id);
  expect(timeline.filter(({ type }) => type === "late")).toMatchObject([{ source: "one" }, { source: "two" }]);
});

it("late text from a tab that had missed newer drafts does not replace them at a reopening", async () => {
  const { started, pass, judge } = await openInterviews(stores.SQLite);
  const candidate = await started({ minutes: 1 });
  await candidate.saveDraft(code("newer", 0));
  pass(2 * MINUTE);
  await candidate.handInLate(code("from an old tab", 0));
  const { timeline, draft } = await judge.amendInvite(candidate.id, { addMinutes: 5 });
  expect([draft.source, timeline.find(({ type }) => type === "late").source]).toEqual(["newer", "from an old tab"]);
});
