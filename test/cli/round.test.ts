import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { languageIds } from "../../judge/languages/catalogue.js";
import { compareRanks } from "../../judge/ranks/rank.js";
import { runnerFor } from "../judge/grading/graded.js";
import { scratch } from "../scratch.js";
import { SLOW } from "../tiers.js";
import { jsonLines, lbs } from "./lbs.js";

const SAMPLES = [
  ...["js", "ts", "py", "cpp", "c", "java", "rs", "go"].map((extension) => `accepted/run-lengths.${extension}`),
  ...["sorts-the-matched.ts", "linked-tuples.py"].map((name) => `accepted/${name}`),
  ...["every-start.js", "scans-back.c"].map((name) => `too_slow/${name}`),
  ...["none.py", "string.js", "no-reset.c", "static-best.java", "last-not-longest.go"].map(
    (name) => `wrong_answer/${name}`,
  ),
  ...["empty-string.py", "out-of-bounds.rs", "exits-early.js"].map((name) => `runtime_error/${name}`),
  ...["slip.ts", "slip.go"].map((name) => `compile_error/${name}`),
  "time_limit_exceeded/stalls.py",
  "memory_limit_exceeded/hoards.c",
  "output_limit_exceeded/floods.js",
  "judge_error/needs-a-sibling.py",
];
const OTHERS = { "notes.txt": "Second round.", "cv.pdf": "%PDF", "empty.py": "", "huge.js": "/".repeat(300_000) };

test("a folder of 30 mixed files gives one ranked table in all four forms", SLOW, async (context) => {
  for (const language of languageIds) await runnerFor(context, language);
  const entrants = SAMPLES.map((path, i) => {
    const [candidate, extension] = [i === 0 ? "=candidate-0" : `candidate-${i}`, path.split(".")[1]];
    const file = `round/${candidate}${i % 2 ? "/solution" : ""}.${extension}`;
    return { candidate, file, verdict: path.split("/")[0], source: readFileSync(`test/submissions/${path}`) };
  });
  const files = [
    ...entrants.map(({ file, source }) => [file, source]),
    ...Object.entries(OTHERS).map(([name, text]) => [`round/${name}`, text]),
  ];
  expect(files).toHaveLength(30);
  const cwd = scratch(Object.fromEntries(files));
  const options = { cwd, env: { LBS_DB: join(cwd, "records.db") } };
  const { stdout, code } = await lbs(
    // So low a memory limit that the hog meets it before the time limit, on any machine.
    ["judge", "round", "--memory-limit", "64MB", "--html", "r.html", "--csv", "r.csv", "--junit", "r.xml"],
    options,
  );
  expect(code).toBe(2);

  const reports = jsonLines((await lbs(["history", "--json"], options)).stdout);
  expect(new Set(reports.map(({ seed }) => seed)).size).toBe(1);
  const ranked = stdout.match(/(?<= {2})[0-9a-f]{16}\b/g).map((id) => reports.find((report) => report.id === id));
  const said = (all) => all.map(({ file, candidate, verdict }) => `${file} ${candidate} ${verdict}`).sort();
  expect(said(ranked)).toEqual(said(entrants));
  expect(ranked).toEqual(ranked.toSorted(compareRanks));
  expect(stdout).toMatch(
    /Skipped round\/cv\.pdf.*\nRefused round\/empty\.py.*\nRefused round\/huge\.js.*\nSkipped round\/notes\.txt.*\n10 of 26 accepted/,
  );

  const read = (name) => readFileSync(join(cwd, name), "utf8");
  const order = ranked.map(({ file }) => file);
  const whole = [
    ...order,
    ...Object.keys(OTHERS)
      .sort()
      .map((name) => `round/${name}`),
  ];
  const rows = parse(read("r.csv"), { columns: true, bom: true });
  expect(rows.map(({ file }) => file)).toEqual(whole);
  expect(rows.slice(0, 26).map(({ verdict }) => verdict)).toEqual(ranked.map(({ verdict }) => verdict));
  expect(rows.filter(({ candidate }) => candidate.startsWith("="))).toEqual([]);
  expect([...read("r.xml").matchAll(/<testcase .*?\bname="(.*?)"/g)].map(([, file]) => file)).toEqual(whole);
  expect(read("r.xml")).toMatch(/tests="30" failures="15" errors="3"/);
  expect(
    [...read("r.html").matchAll(/<small>[^<]* · (round\/.*?)<\/small>/g)].map(([, file]) => file).slice(0, 26),
  ).toEqual(order);
});

test("a zip is graded as a round, and is never taken for a report's file", SLOW, async () => {
  const wrong = Buffer.from("const longestValidParentheses = (s) => 0;");
  const zip = join(scratch({ "round.zip": zipSync({ "c1.js": wrong, "c2.js": wrong }) }), "round.zip");
  const reports = jsonLines((await lbs(["judge", zip, "--json"])).stdout);
  expect(reports).toMatchObject(["c1", "c2"].map((candidate) => ({ candidate, file: join(zip, `${candidate}.js`) })));
  expect((await lbs(["judge", zip, "--html", zip])).stderr).toContain("the name of a zip");
});
