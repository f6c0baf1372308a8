// @module-tag slow
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { createInterviewClient } from "../../client/index.js";
import { serve } from "../handlers/served.js";
import { WRONG } from "../handlers/solutions.js";
import { done, sqliteAt } from "../judge/records/stores.js";
import { scratch } from "../scratch.js";
import { jsonLines, lbs } from "./lbs.js";

it("invites a roster, and puts an interview right", async () => {
  const { client, LBS_DB } = await serve();
  const cwd = scratch({ "roster.csv": 'Email;Name;Minutes\nzoe@example.org;"Example, Zoë";20\nb@example.org;=b;\n' });
  const run = (...args) => lbs(args, { cwd, env: { LBS_DB } });
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  const terms = ["--seed", "the-seed", "--languages", "js"];
  const invited = await run("invite", "--from", "roster.csv", "--csv", "links.csv", "--json", ...terms);
  expect(invited.stderr).toContain('2 people. Names from "Name", emails from "Email", minutes from "Minutes".');
  const [zoe, b] = jsonLines(invited.stdout);
  expect([zoe.minutes, b.minutes]).toEqual([20, 45]);
  expect(read("links.csv")).toBe(
    `\ufeffname,email,link\r\n"Example, Zoë",zoe@example.org,${zoe.url}\r\n'=b,b@example.org,${b.url}\r\n`,
  );
  expect((await run("invite", "=b", ...terms)).stderr).toContain('warning: =b was in the round "the-seed" already');

  const candidate = createInterviewClient({ url: (await run("relink", zoe.id)).stdout.trim() });
  await expect(createInterviewClient({ url: zoe.url }).view()).rejects.toMatchObject({ status: 401 });
  await candidate.start();
  expect((await run("extend", zoe.id, "5")).stdout).toContain(
    "Extended the interview of Example, Zoë: 25 minutes in all",
  );
  await candidate.submit({ language: "javascript", source: WRONG.javascript.source });
  await client.wait(zoe.id);
  await run("note", zoe.id, "private words");
  await run("rename", zoe.id, "Zoë Example");
  expect(jsonLines((await run("invites", "--status", "Done", "--name", "zoe", "--json")).stdout)).toMatchObject([
    { candidate: "Zoë Example" },
  ]);

  await run("show", zoe.id, "--html", "report.html");
  await run("show", zoe.id, "--html", "feedback.html", "--feedback");
  expect(read("report.html")).toMatch(/private words.*id="playback".*the-seed/s);
  for (const feedback of [read("feedback.html"), (await run("show", zoe.id, "--feedback")).stdout]) {
    expect(feedback).toMatch(/Feedback for Zoë Example.*Score.*50\D* of 100.*(Counterexample|Input).*istake/s);
    expect(feedback.replace(/<style>.*<\/style>/s, "")).not.toMatch(new RegExp(`private|the-seed|rank|${zoe.id}`, "i"));
  }
  await run("invites", "--seed", "the-seed", "--csv", "round.csv");
  expect(read("round.csv")).toMatch(
    /score,student_id,email,minutes_used,runs,pasted_characters,same_as,note,.*\r\n1,Zoë Example,.*,,zoe@example.org,[\d.]+,0,0,,private words,.*\r\n,'=b,/,
  );

  await run("rejudge", zoe.id);
  expect((await client.list()).items).toHaveLength(2);
  expect((await run("extend", zoe.id, "5")).stdout).toContain("Reopened");
  await run("delete", zoe.id);
  expect((await client.list()).items).toEqual([]);
});

it("deletes by age and by seed, after a dry run and a backup that restores", async () => {
  const { client, LBS_DB } = await serve();
  const cwd = scratch();
  const run = (...args) => lbs(args, { cwd, env: { LBS_DB } });
  const store = sqliteAt(LBS_DB);
  for (const [n, [days, seed]] of [
    [100, "spring"],
    [100, "autumn"],
    [1, "spring"],
  ].entries()) {
    await store.add({
      ...done(n, "accepted", { seed }),
      createdAt: new Date(Date.now() - days * 86_400_000).toISOString(),
    });
  }
  const invite = await client.invite({ candidate: "a", seed: "spring", languages: ["javascript"] });
  const candidate = createInterviewClient({ url: invite.url });
  await candidate.start();
  const left = async (judge = client) => (await judge.list()).items.map(({ id }) => Number(id));

  let isBackedUp = false;
  const backup = run("backup", "copy.db").finally(() => {
    isBackedUp = true;
  });
  while (!isBackedUp) await candidate.saveDraft({ language: "javascript", source: `// ${Date.now()}` });
  expect([(await backup).code, statSync(join(cwd, "copy.db")).mode & 0o077]).toEqual([0, 0]);
  expect((await run("backup", "copy.db")).stderr).toContain("exists already");

  expect((await run("delete", "--older-than", "0", "--dry-run")).stdout.match(/^Would delete \w+/gm)).toEqual(
    Array(3).fill("Would delete record"),
  );
  await run("delete", "--older-than", "30", "--seed", "spring");
  expect(await left()).toEqual([2, 1]);
  await run("delete", "--seed", "spring");
  expect([await left(), await client.getInvite(invite.id)]).toEqual([[1], undefined]);

  const restored = await serve([], { LBS_DB: join(cwd, "copy.db") });
  expect(await left(restored.client)).toEqual([2, 1, 0]);
  expect((await createInterviewClient({ url: restored.url, token: invite.token }).view()).draft.source).toMatch(
    /^\/\/ \d+$/,
  );
});
