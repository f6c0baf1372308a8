// @module-tag slow
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, it } from "vitest";
import { serve } from "../handlers/served.js";
import { TWO_NAMES, WRONG } from "../handlers/solutions.js";
import { scratch } from "../scratch.js";
import { jsonLines, lbs } from "./lbs.js";

it.for(["here", "at a server"])("keeps a round %s, and corrects it", async (where) => {
  const cwd = scratch({
    "class/ada.js": TWO_NAMES,
    "class/bo.js": WRONG.javascript.source,
    "class/cy.js": "",
    "late/cy.js": WRONG.javascript.source,
  });
  const server = where === "here" ? undefined : await serve();
  const env = { LBS_DB: join(cwd, "records.db"), LBS_TOKEN: server?.token ?? "" };
  const run = (...args) => lbs([...args, ...(server ? ["--remote", server.url] : [])], { cwd, env });

  const [ada, bo] = jsonLines((await run("judge", "class", "--json")).stdout);
  expect(jsonLines((await run("rounds", "--json")).stdout)).toMatchObject([{ name: "class", people: 3 }]);
  expect((await run("judge", "late", "--round", "class", "--seed", "other")).stderr).toContain(ada.seed);
  await run("judge", "late", "--round", "class");
  expect((await run("rejudge", ada.id, "--entry", "mine", "--count")).code).toBe(0);
  expect((await run("mark", bo.id, "70")).stderr).toContain("--reason");
  expect((await run("mark", bo.id, "70", "--reason", "=nearly")).stdout).toContain("own result: Wrong answer, 50");

  const files = ["--csv", "r.csv", "--junit", "r.xml", "--html", "r.html", "--feedback", "out"];
  const { stdout } = await run("rounds", "CLASS", "--rename", "week 3", "--weights", "linear time=0", ...files);
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  const rows = parse(read("r.csv"), { columns: true, bom: true });
  expect(rows.map((row) => [row.candidate, row.verdict, row.score, row.judge_score, row.mark_reason])).toEqual([
    ["ada", "accepted", "100", "50", ""],
    ["bo", "wrong_answer", "70", "50", "'=nearly"],
    ["cy", "wrong_answer", "55.6", "50", ""],
  ]);
  expect(readdirSync(join(cwd, "out"))).toEqual(["feedback-ada.html", "feedback-bo.html", "feedback-cy.html"]);
  const shown = [stdout, (await run("show", bo.id)).stdout, ...["r.xml", "r.html", "out/feedback-bo.html"].map(read)];
  for (const text of shown) expect(text).toContain("Marked 70 by hand: =nearly.");

  await run("delete", "--round", "week 3");
  expect([(await run("rounds", "--json")).stdout, (await run("history", "--json")).stdout]).toEqual(["", ""]);
});

it("names a round after its archive, without the extension", async () => {
  const cwd = scratch({ "ada.js": WRONG.javascript.source, "bo.js": WRONG.javascript.source });
  execFileSync("tar", ["czf", "week 3.tar.gz", "ada.js", "bo.js"], { cwd });
  const { stdout } = await lbs(["judge", "week 3.tar.gz"], { cwd, env: { LBS_DB: join(cwd, "records.db") } });
  expect(stdout).toContain('in the round "week 3",');
});
