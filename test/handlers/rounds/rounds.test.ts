import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { scoreFrom } from "../../../judge/ranks/score.js";
import { reportOn, stores } from "../../judge/records/stores.js";
import { SLOW } from "../../tiers.js";
import { TOKEN } from "../app.js";
import { code, refused } from "../interviews/setup.js";
import { workJob } from "../jobs.js";
import { file, openRounds, textOf } from "./setup.js";

describe.each(Object.entries(stores))("on %s", (name, open) => {
  const tier = name === "SQLite" ? {} : SLOW;

  it("a round is made once, joined by its name in any case, renamed and deleted", tier, async () => {
    const { judge, add, store, pass } = await openRounds(open);
    const round = await judge.openRound({ name: "Week 3", seed: "spring", allowSlow: true });
    expect((await judge.openRound({ name: "week 3" })).id).toBe(round.id);
    for (const clash of [{ seed: "other" }, { task: "segment" }, { allowSlow: false }, { suiteVersion: 1 }])
      await expect(judge.openRound({ name: "Week 3", ...clash })).rejects.toThrow("all in it are graded alike");
    const [id] = await add(round, [file("ada", "slow")]);
    expect(await judge.get(id)).toMatchObject({
      seed: "spring",
      report: { verdict: "accepted" },
      round: { name: "Week 3" },
    });

    const unnamed = [];
    for (const _ of [1, 2]) unnamed.push(await judge.openRound({ suggestedName: "class" }).finally(() => pass(1)));
    expect(unnamed.map(({ name }) => name)).toEqual(["class", "class (2)"]);
    await expect(judge.amendRound(round.id, { name: "CLASS" })).rejects.toThrow("already");
    await judge.amendRound(round.id, { name: "Week 4" });
    expect([await judge.findRound("Week 3"), await judge.findRound("week 4")]).toMatchObject([
      undefined,
      { people: 1 },
    ]);

    expect([await judge.deleteRound(round.id), await judge.deleteRound(round.id), await store.get(id)]).toEqual([
      true,
      false,
      undefined,
    ]);
    expect((await judge.listRounds()).items.map(({ name }) => name)).toEqual(["class (2)", "class"]);
  });

  it("has one row a person, which a late file replaces or joins", tier, async () => {
    const { judge, add, scores, rows, csv } = await openRounds(open);
    const round = await judge.openRound();
    const first = [
      file("Ada", "wrong", { studentId: "7" }),
      file("Bo", "wrong"),
      file("Bo", "right"),
      file("Rusty", "x", { language: "rust" }),
    ];
    const unread = [
      { file: "cy.rar", candidate: "Cy", kind: "refused", reason: "only zips are opened" },
      { file: "README", kind: "skipped", reason: "it is no source file" },
    ];
    const ids = await add(round, first, unread);
    expect((await scores(round)).sort()).toEqual([
      ["Ada", 0],
      ["Bo", 100],
      ["Cy", undefined],
      ["Rusty", undefined],
    ]);
    expect(await add(round, first, unread)).toEqual(ids);

    const [late] = await add(round, [
      file("Lovelace, Ada", "right", { studentId: "7" }),
      file("cy", "slow"),
      file("Di", "wrong"),
    ]);
    await add(round, [], [{ file: "bo.rar", candidate: "Bo", kind: "refused", reason: "only zips are opened" }]);
    expect(
      (await csv(round)).map(({ candidate, score, student_id }) => [candidate, score, student_id].join()).sort(),
    ).toEqual(["Ada,100,7", "Bo,100,", "Cy,90,", "Di,0,", "Rusty,,"]);
    const remarks = Object.fromEntries(
      (await rows(round)).map(({ candidate, remarks }) => [candidate, remarks.join(" ")]),
    );
    expect(remarks).toMatchObject({
      Ada: "It replaces Ada.py (Wrong answer, 0).",
      Bo: expect.stringMatching(/best of 2 solutions.*Not graded: bo\.rar/),
      Rusty: "No toolchain was found.",
    });
    await judge.delete(late);
    expect(await scores(round)).toContainEqual(["Ada", 0]);
  });

  it("one solution's rejection stands only once the person's others have verdicts", tier, async () => {
    const { judge, add, scores, rows, store } = await openRounds(open);
    const round = await judge.openRound();
    const [, unlucky] = await add(
      round,
      ["slow", "unlucky"].map((source) => file("ada", source)),
    );
    await add(
      round,
      ["unlucky", "right"].map((source) => file("bo", source)),
    );
    expect(await scores(round)).toEqual([
      ["bo", 100],
      ["ada", undefined],
    ]);
    expect((await rows(round))[1].remarks.join()).toMatch(/no verdict.*ada\.py \(Too slow, 90\)/);

    const { id } = await judge.rejudge(unlucky);
    const report = (record) => ({ ...reportOn(record, "wrong_answer"), score: scoreFrom(() => false) });
    await workJob("grading", id, { store, grade: async (record) => report(record) });
    expect(await scores(round)).toContainEqual(["ada", 90]);
  });

  it("a rejudge counts only if it is asked to, and never if the judge fails at it", tier, async () => {
    const { judge, add, gradeAll, scores, csv, store } = await openRounds(open);
    const round = await judge.openRound();
    const [id] = await add(round, [file("ada", "slow")]);
    await judge.rejudge(id, { allowSlow: true }).then(gradeAll);
    expect(await scores(round)).toEqual([["ada", 90]]);
    const copy = await judge.rejudge(id, { allowSlow: true, count: true });
    expect(await judge.getEntry(id)).toMatchObject({ score: 90, remarks: ["It is being rejudged."] });
    await gradeAll();
    const detail = expect.stringContaining("Rejudged as Accepted. The judge’s first result: Too slow, 90.");
    expect(await csv(round)).toMatchObject([
      { id: copy.id, verdict: "accepted", score: "100", judge_score: "90", detail },
    ]);
    expect((await judge.get(id)).report.verdict).toBe("too_slow");

    const failed = await judge.rejudge(copy.id, { count: true });
    await store.finish(failed.id, { ...(await store.get(id)).report, id: failed.id, verdict: "judge_error" });
    expect(await scores(round)).toEqual([["ada", 100]]);
    await judge.delete(id);
    expect([(await judge.list()).items, await judge.getRound(round.id)]).toEqual([[], undefined]);
  });

  it(
    "a mark shows in every form beside the judge's score, until other work replaces what it was for",
    tier,
    async () => {
      const { judge, add, scores, rows, csv } = await openRounds(open);
      const round = await judge.openRound({ name: "Week 3" });
      const [id] = await add(round, [file("Zoë", "wrong"), file("bo", "slow")]);
      await judge.amendEntry(id, { mark: { points: 95, reason: "=One slip" } });
      expect(await rows(round)).toMatchObject([{ candidate: "Zoë", rank: 1, score: 95, judgeScore: 0 }, { rank: 2 }]);
      expect((await csv(round))[0]).toMatchObject({ score: "95", judge_score: "0", mark_reason: "'=One slip" });
      const forms = [
        await judge.roundFile(round.id, "html"),
        await judge.roundFile(round.id, "junit"),
        await judge.reportFile(id),
        await judge.reportFile(id, { feedback: true }),
      ];
      for (const form of forms)
        expect(textOf(form)).toContain("Marked 95 by hand: =One slip. The judge’s own result: Wrong answer, 0.");
      expect(forms.map(({ filename }) => filename)).toEqual([
        "round-Week-3.html",
        "round-Week-3.xml",
        "report-Zoë.html",
        "feedback-Zoë.html",
      ]);
      expect(Object.keys(unzipSync((await judge.roundFile(round.id, "feedback")).body))).toEqual([
        "feedback-Zoë.html",
        "feedback-bo.html",
      ]);

      await judge.amendEntry(id, { mark: null });
      expect(await scores(round)).toContainEqual(["Zoë", 0]);
      await judge.amendEntry(id, { mark: { points: 50, reason: "Half" } });
      await add(round, [file("Zoë", "wrong")]);
      expect(await scores(round)).toContainEqual(["Zoë", 50]);
      await add(round, [file("Zoë", "right")]);
      expect((await rows(round))[0]).toMatchObject({
        score: 100,
        remarks: expect.arrayContaining([expect.stringContaining("A mark of 50")]),
      });
    },
  );

  it("weights change the scores of what is stored, and grade nothing", tier, async () => {
    const { judge, add, scores, csv, handedOver } = await openRounds(open);
    const round = await judge.openRound();
    await add(round, [file("ada", "slow"), file("bo", "right")]);
    await judge.amendRound(round.id, { weights: { "linear time": 30, nesting: 5 } });
    // 80 of the 110 that the weights now add up to.
    expect((await csv(round))[1]).toMatchObject({
      score: "72.7",
      judge_score: "90",
      part_nesting: "4.5",
      part_linear_time: "0",
    });
    expect([await scores(round), handedOver.length]).toEqual([
      [
        ["bo", 100],
        ["ada", 72.7],
      ],
      2,
    ]);
    await judge.amendRound(round.id, { weights: {} });
    expect(await scores(round)).toContainEqual(["ada", 90]);
  });

  it(
    "invites join by name on the round's terms, or by seed, and one that was made alone can be moved",
    tier,
    async () => {
      const { judge, started, gradeAll, scores, rows } = await openRounds(open);
      const { round } = await judge.inviteList({
        round: "Spring",
        people: [{ name: "ada" }],
        minutes: 20,
        allowSlow: true,
      });
      const joined = await judge.inviteList({ round: "spring", people: [{ name: "Ada" }] });
      expect(joined).toMatchObject({ repeated: ["Ada"], invites: [{ minutes: 20, allowSlow: true, round }] });
      const onSeed = await started({ candidate: "bo", seed: joined.invites[0].seed });
      const alone = await started({ candidate: "cy" });
      expect((await judge.listRounds()).items).toHaveLength(2);
      await judge.amendEntry(alone.id, { round: "Spring" });
      for (const { submit } of [onSeed, alone]) await submit(code("slow"));
      await gradeAll();
      expect((await scores(round)).map(String).sort()).toEqual(["Ada,", "ada,", "bo,100", "cy,100"]);
      expect([(await judge.get(alone.id)).seed, (await judge.listRounds()).items.length]).toEqual([onSeed.seed, 1]);

      await judge.amendEntry(alone.id, { mark: { points: 10, reason: "Copied" } });
      expect(await judge.getInvite(alone.id)).toMatchObject({ verdict: "accepted", score: 10 });
      expect(textOf(await judge.round(onSeed.seed, "csv"))).toContain("Marked 10 by hand");
      await judge.deleteInvite(alone.id);
      expect(await rows(round)).toHaveLength(3);
    },
  );

  it("the invites of one list keep its order, with the last as the newest", tier, async () => {
    const { judge } = await openRounds(open);
    const people = Array.from({ length: 20 }, (_, i) => ({ name: `candidate-${i}` }));
    await judge.inviteList({ people });
    const { items } = await judge.listInvites();
    expect(items.map(({ candidate }) => candidate).reverse()).toEqual(people.map(({ name }) => name));
  });

  it("new links go to those who have not opened theirs, under today's names and emails", tier, async () => {
    const { judge, send } = await openRounds(open);
    const people = ["opened", "unopened", "deleted"].map((name) => ({ name, email: `${name}@example.com` }));
    const { round, invites } = await judge.inviteList({ people });
    const [opened, unopened, deleted] = invites;
    const status = async ({ token }) => (await send("GET", "/interview", token)).status;
    await status(opened);
    await judge.deleteInvite(deleted.id);
    await judge.amendInvite(unopened.id, { candidate: "Renamed", email: "new@example.org" });
    const links = await judge.relinkRound(round.id);
    expect(links).toMatchObject([{ id: unopened.id, candidate: "Renamed", email: "new@example.org" }]);
    expect(await Promise.all([opened, unopened, links[0]].map(status))).toEqual([200, 401, 200]);
    expect((await judge.listInvites({ name: "example.org" })).items).toMatchObject([{ id: unopened.id }]);
  });

  it("a list that fails midway invites nobody, and nor does one that a crash cut short", tier, async () => {
    const { judge, store, pass, settleDueInvites } = await openRounds(open);
    const people = Array.from({ length: 30 }, (_, i) => ({ name: `person-${i}` }));
    const { put, remove } = store.documents;
    const left = async () => [(await judge.listInvites()).items.length, (await judge.listRounds()).items.length];
    store.documents.put = (one) => (one.value.candidate === "person-27" ? Promise.reject(new Error("full")) : put(one));
    await expect(judge.inviteList({ people })).rejects.toMatchObject({ status: 500 });
    expect(await left()).toEqual([0, 0]);

    store.documents.remove = () => Promise.reject(new Error("killed"));
    await expect(judge.inviteList({ people })).rejects.toMatchObject({ status: 500 });
    Object.assign(store.documents, { put, remove });
    expect((await left())[0]).toBeGreaterThan(0);
    pass(120_000);
    await settleDueInvites();
    expect(await left()).toEqual([0, 0]);
  });

  it(
    "adding time does not reopen what has just ended, and reopening an unused invite does not lengthen it",
    tier,
    async () => {
      const { judge, started, invite, pass } = await openRounds(open);
      const [done, unused] = [await started(), await invite({ minutes: 30, expiresInDays: 1 })];
      await done.submit(code("right"));
      await expect(judge.amendInvite(done.id, { addMinutes: 10, reopen: false })).rejects.toMatchObject(
        refused(409, "not_open"),
      );
      expect((await done.view()).status).toBe("submitted");
      pass(2 * 86_400_000);
      expect(await judge.amendInvite(unused.id, { addMinutes: 10 })).toMatchObject({ status: "invited", minutes: 30 });
    },
  );
});

it("an upload's answer can be sent on to a round as it came, with its warnings", async () => {
  const { judge, send, rows } = await openRounds(stores.SQLite);
  const zip = Buffer.from(zipSync({ "JosX.py": strToU8("def solve(s):\n    return 0\n") })).toString("latin1");
  const bytes = Buffer.from(zip.replaceAll("JosX", "Jos\xe9"), "latin1");
  const [upload, round] = [await judge.readUploads([{ path: "class.zip", bytes }]), await judge.openRound()];
  expect(upload.warnings).toHaveLength(1);
  expect((await send("POST", `/rounds/${round.id}/files`, TOKEN, upload)).ok).toBe(true);
  expect(await rows(round)).toMatchObject([{ candidate: "José" }]);
});
