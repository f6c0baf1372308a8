import { strFromU8, unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { changeInvite } from "../../../judge/interviews/invites.js";
import { stores } from "../../judge/records/stores.js";
import { SLOW } from "../../tiers.js";
import { code, MINUTE } from "../interviews/setup.js";
import { file } from "../rounds/setup.js";
import { openTeam } from "./setup.js";

describe.each(Object.entries(stores))("on %s", (name, open) => {
  const options = name === "SQLite" ? {} : SLOW;

  it("each person has one note, beside that of an earlier release", options, async () => {
    const { judge, as, invite, service, csv } = await openTeam(open);
    const { id, round } = await invite();
    await changeInvite(service, id, (stored) => ({ ...stored, note: "old" }));
    await as.viewer.amendInvite(id, { note: "first" });
    await Promise.all([as.viewer.amendInvite(id, { note: "second" }), as.interviewer.amendEntry(id, { note: "mine" })]);
    const notes = async () => (await judge.getInvite(id)).notes.map(({ author, text }) => `${author}: ${text}`).sort();
    expect(await notes()).toEqual(["interviewer-a: mine", "owner: old", "viewer-a: second"]);
    const own = await Promise.all([judge, as.viewer, as.admin].map(async (one) => (await one.getInvite(id)).note));
    expect(own).toEqual(["old", "second", undefined]);
    await judge.amendInvite(id, { note: "" });
    await as.viewer.amendInvite(id, { note: "" });
    expect((await csv(round))[0].note).toBe("interviewer-a: mine");
  });

  it("the log says who did what, and has no name, code or reason", options, async () => {
    const { judge, as, add, pass } = await openTeam(open);
    const [record] = await add(await judge.openRound({ name: "secret round" }), [file("secret", "secret")]);
    const { id } = await as.interviewer.invite({ candidate: "secret", email: "secret@example.org", seed: "secret" });
    const steps = [
      () => as.interviewer.amendInvite(id, { addMinutes: 5 }),
      () => as.interviewer.relink(id),
      () => as.interviewer.rejudge(record),
      () => as.interviewer.amendEntry(record, { mark: { points: 1, reason: "secret" } }),
      () => as.viewer.reportFile(record),
      () => as.viewer.deleteInvite(id).catch(() => {}),
      () => as.admin.deleteInvite(id),
      () => as.admin.removeToken("viewer-a"),
    ];
    for (const step of steps) await Promise.resolve(pass(1000)).then(step);
    const { items } = await judge.log();
    expect(
      items
        .slice(0, 8)
        .map(({ who, action, ids }) => [who, action, ids[0]])
        .reverse(),
    ).toEqual([
      ["interviewer-a", "invited", id],
      ["interviewer-a", "extended", id],
      ["interviewer-a", "relinked", id],
      ["interviewer-a", "rejudged", record],
      ["interviewer-a", "marked", record],
      ["viewer-a", "exported", record],
      ["admin-a", "deleted", id],
      ["admin-a", "removed token", undefined],
    ]);
    expect(JSON.stringify(items)).not.toContain("secret");
  });

  it("an export has all of one person, and nothing of another", options, async () => {
    const { judge, as, started, work, gradeAll, add } = await openTeam(open);
    const terms = { round: "spring" };
    const [ada, other] = [
      await started({ candidate: "Ada", email: "ada@example.org", ...terms }),
      await started({ candidate: "Ada Other", email: "other@example.org", ...terms }),
    ];
    for (const [one, word] of [
      [ada, "own"],
      [other, "other"],
    ]) {
      await one.saveDraft(code(`${word}-draft`));
      await work(await one.startRun(code(`${word}-run`)));
      await one.submit(code("the same right code"));
      await as.viewer.amendInvite(one.id, { note: `${word}-note` });
    }
    await add(await judge.openRound(), [file("ada", "own-file", { studentId: "1" }), file("other", "other")]);
    const copy = await judge.rejudge(ada.id);
    await gradeAll();
    const exported = async (who) =>
      Object.entries(unzipSync((await as.admin.exportPerson(who)).body))
        .flatMap(([path, bytes]) => (path === "README.txt" ? [] : [path, strFromU8(bytes)]))
        .join();
    const byEmail = await exported({ email: "ADA@example.org" });
    for (const part of ["own-draft", "own-run", "own-note", "right code", `records/${copy.id}`, '"rejudged"'])
      expect(byEmail).toContain(part);
    const byName = await exported({ candidate: "ada" });
    expect([byEmail.includes("own-file"), byName.includes("own-file"), byName.includes("own-run")]).toEqual([
      false,
      true,
      true,
    ]);
    expect(byName).not.toMatch(new RegExp(`other|${other.id}|viewer-a|tokenHash`, "i"));

    await started({ candidate: "Ada", email: "namesake@example.org" });
    await expect(exported({ candidate: "Ada" })).rejects.toThrow("different emails");
    await expect(exported({ candidate: "Ad" })).rejects.toMatchObject({ status: 404 });
  });

  it("a take-home ends when it is due, and a round passes on its instructions", options, async () => {
    const { judge, invite, pass } = await openTeam(open);
    const dueAt = new Date(Date.now() + 3 * 1440 * MINUTE).toISOString();
    const open3Days = await invite({ round: "home", dueAt, instructions: "<b>No libraries.</b>" });
    const [timed, unused] = [await invite({ round: "home", minutes: 90 }), await invite({ round: "home" })];
    expect([open3Days, timed]).toMatchObject([
      { minutes: 4320, dueAt, expiresAt: dueAt },
      { minutes: 90, dueAt },
    ]);
    expect((await timed.view()).instructions).toBeUndefined();
    pass((4320 - 60) * MINUTE);
    expect(await open3Days.start()).toMatchObject({ deadline: dueAt });
    await judge.amendInvite(timed.id, { addMinutes: 10 });
    const later = new Date(Date.parse(dueAt) + 10 * MINUTE).toISOString();
    expect(await timed.start()).toMatchObject({ deadline: later, instructions: "<b>No libraries.</b>" });
    pass(60 * MINUTE);
    expect((await unused.view()).status).toBe("expired");
    await expect(invite({ round: "home" })).rejects.toThrow("has passed");
  });
});
