import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { createInterviewClient } from "../../client/index.js";
import { serve } from "../handlers/served.js";
import { RIGHT, WRONG } from "../handlers/solutions.js";
import { scratch } from "../scratch.js";
import { SLOW } from "../tiers.js";
import { jsonLines, lbs } from "./lbs.js";

it("invites with no server running, and prints the link alone with its name", async () => {
  const { stdout, stderr } = await lbs(["invite", "candidate-a", "--minutes", "120", "--languages", "js"]);
  expect(stdout).toMatch(/^http:\/\/127\.0\.0\.1:8032\/interview\.html#token=\w+ {2}candidate-a\n$/);
  expect(stderr).toMatch(/^2 hours, to be started by .*\nIt opens on this machine only/);
});

it.each(["local", "remote"])("invites a list, ranks it as a round, and deletes: %s", SLOW, async (way) => {
  const { url, token, client, LBS_DB } = await serve();
  const cwd = scratch({ "names.csv": Buffer.from("\ufeffName\r\ncandidate-é\r\ncandidate-b\r\nidle\r\n", "utf16le") });
  const run = (...args) =>
    way === "local"
      ? lbs(args, { cwd, env: { LBS_DB } })
      : lbs([...args, "--remote", url], { cwd, env: { LBS_TOKEN: token } });
  const made = jsonLines((await run("invite", "--from", "names.csv", "--languages", "js", "--json")).stdout);
  const [{ seed }] = made;
  expect(made).toMatchObject(["candidate-é", "candidate-b", "idle"].map((candidate) => ({ candidate, seed })));
  for (const [i, { language, source }] of [WRONG.javascript, RIGHT.javascript].entries()) {
    const candidate = createInterviewClient({ url: made[i].url });
    await candidate.start();
    await candidate.run({ language, source, inputs: ["(()"] });
    await candidate.submit({ language, source });
    await client.wait(made[i].id);
  }

  const { stdout } = await run("invites", "--seed", seed, "--html", "round.html", "--csv", "round.csv");
  expect(stdout).toMatch(/idle +Invited.*candidate-b +Done.*candidate-é +Done.*1 +candidate-b.*2 +candidate-é/s);
  expect(readFileSync(join(cwd, "round.csv"), "utf8")).toMatch(/\n1,candidate-b.*\r\n2,candidate-é/);
  expect(readFileSync(join(cwd, "round.html"), "utf8")).toContain("Run 1, in JavaScript");
  for (const command of ["invites", "show"]) {
    expect((await run(command, made[0].id)).stdout).toMatch(/Started.*Run 1, in JavaScript: 0 of 1 right.*Submitted/s);
  }

  const { id } = await client.submit({ ...WRONG.javascript, candidate: "candidate-é" });
  expect((await run("delete", "--candidate", "candidate-é")).stdout).toMatch(new RegExp(`${made[0].id}.*\n.*${id}`));
  expect(await run("delete", "..", made[2].id)).toMatchObject({
    code: 2,
    stdout: expect.stringContaining(made[2].id),
    stderr: expect.stringContaining("there is no record or invite .."),
  });
  expect(jsonLines((await run("invites", "--json")).stdout)).toMatchObject([{ candidate: "candidate-b" }]);
  expect((await client.list()).items).toMatchObject([{ candidate: "candidate-b" }]);
});

it.each([
  [["invite"], "give a name"],
  [["invite", "a", "b", "a"], '"a" is there twice'],
  [["invite", "--from", "missing.txt"], "cannot read missing.txt"],
  [["invite", "--from", "names.xlsx"], "nobody was invited from names.xlsx"],
  [["invite", "a", "--minutes", "soon"], "Give minutes, or a length"],
  [["invite", "a", "--languages", "cobol"], '"cobol" is not one of the languages'],
  [["invites", "--html", "round.html"], "name it with --seed"],
  [["invites", "0123"], "there is no invite 0123"],
  [["invite", "--from", "names.txt", "--csv", "names.txt"], "uses that file for something else"],
  [["invites", "--status", "over"], "Give invited, working, done or expired"],
  [["extend", "0123", "5"], "there is no invite 0123"],
  [["note", "0123", "x"], "there is no record or invite 0123"],
  [["show", "0123", "--html", "x.html"], "there is no record or invite 0123"],
  [["backup", "names.txt"], "LBS_DB"],
  [["delete"], "give either ids, or --round, or any of --candidate"],
  [["delete", "--candidate", "nobody"], 'no invite or record has the candidate "nobody"'],
])("refuses %j", SLOW, async (args, cause) => {
  const cwd = scratch({ "names.txt": "a", "names.xlsx": "PK\x03\x04\x14\0\0\0\x08\0names" });
  expect(await lbs(args, { cwd, env: { LBS_DB: join(cwd, "new.db") } })).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
});
