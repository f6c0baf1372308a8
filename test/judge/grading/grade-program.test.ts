import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createLocalRunner, grade, gradeProgram, reportSchema } from "../../../judge/index.js";
import { writeFiles } from "../../../judge/runners/command/built-files.js";
import { programsOf } from "../../../judge/runners/command/tools.js";
import { needs } from "../../needs.js";
import { scratch } from "../../scratch.js";
import { firstQuick, SLOW } from "../../tiers.js";
import { outcome, SMALL_SUITE } from "./graded.js";

const sample = (name) => readFileSync(join("test/programs", name), "utf8");
const STACK = sample("stack.pl");
const PERL = { run: "perl {}" };
const GHC = { build: "ghc -O -o main {}", run: "./main" };
const WHOLE = { suite: undefined, measure: true };

function graded(context, source, command, { measure = false, ...more } = {}) {
  needs(context, "bwrap", command.build?.startsWith("ghc") ? "ghc" : "perl");
  const submission = { source, file: "a.pl", candidate: "test", seed: "test", suite: SMALL_SUITE, ...more };
  return gradeProgram(submission, command, { measure });
}

test("a wrong Perl program gets the smallest counterexample", SLOW, async (context) => {
  const report = await graded(context, sample("all-pairs.pl"), PERL);
  expect(report).toMatchObject({ verdict: "wrong_answer", language: "other", command: PERL, sandbox: "bubblewrap" });
  expect(report.counterexample.input).toHaveLength(5);
  expect(reportSchema.parse(report)).toEqual(report);
});

test.for([
  ["stack.pl", PERL],
  ["Scan.hs", GHC],
])("%s is accepted, with growth and no ratio", SLOW, async ([file, command], context) => {
  const report = await graded(context, sample(file), command, { ...WHOLE, file });
  expect(outcome(report)).toBe("accepted");
  expect(report.growth).toMatchObject({ ratio: 0, class: expect.not.stringMatching("superlinear") });
});

test("a quadratic program is not accepted", SLOW, async (context) => {
  const report = await graded(context, sample("every-start.pl"), PERL, WHOLE);
  expect(outcome(report)).toMatch(/^(too_slow|time_limit_exceeded)/);
});

test("the conventions of other programs hold", SLOW, async (context) => {
  const body = STACK.replace('print "$best\\n"', 'print "Case #$case: $best\\n"');
  const report = await graded(context, `for my $case (1 .. <STDIN>) {\r\n${body}}`, PERL);
  expect(outcome(report)).toBe("accepted");
  expect(report.notes.join()).toMatch(/count of tests/);
});

test.for([
  ["a crash", STACK.replace("$at++;", "$at++; die 'deep' if $s eq '()(()';"), PERL, /^runtime_error: deep/, 11],
  ["a slip", "use strict;\n$x = 1;", { build: "perl -c {}", ...PERL }, /^compile_error/, 2],
  ["a type error", 'main :: IO ()\nmain = print (1 + "a")', GHC, /^compile_error/, 2],
  ["a file with no main", "f :: String -> Int\nf = length", GHC, /^judge_error.*main/s],
  ["an endless loop", "1 while 1;", PERL, /^time_limit_exceeded/],
  ["a missing module", "use No::Such;", PERL, /^judge_error.*Can't locate/s],
  ["a missing program", STACK, { run: "no-such-tool {}" }, /^judge_error.*no-such-tool/s],
  ["a missing compiler", STACK, { build: "no-such-tool {}", ...PERL }, /^judge_error.*no-such-tool/s],
  ["a bad flag", STACK, { run: "perl --bogus {}" }, /^judge_error.*bogus/s],
  ["a bad flag to the build", STACK, { build: "perl --bogus {}", ...PERL }, /^judge_error.*bogus/s],
  ["a build that makes something else", STACK, { build: "cp {} a", run: "./b" }, /^judge_error.*\.\/b/s],
  ["no place for the file", STACK, { run: "perl" }, /^judge_error: --run must hold/],
  ["the embedded sandbox", STACK, { ...PERL, sandbox: "embedded" }, /^judge_error.*use bubblewrap/],
])("blames the right party for %s", SLOW, async ([, source, command, expected, line], context) => {
  const file = command === GHC ? "a.hs" : "a.pl";
  const report = await graded(context, source, command, { file, limits: { timeMs: 500 } });
  expect(outcome(report)).toMatch(expected);
  expect(report.error.line).toBe(line);
});

firstQuick(["perl {}", "perl '{}'", 'perl "{}"'])("a file's name stays text in %s", async (run, context) => {
  const file = `-e '"; echo 9; $(echo 9) \`echo 9\` {}.pl`;
  const command = { build: "mkdir -p 'a b/c' && cp {} 'a b/c/d' && ln -s /etc link", run };
  expect(outcome(await graded(context, STACK, command, { file }))).toBe("accepted");
});

test("the build and the program see only what is exposed, and write nothing outside", SLOW, async (context) => {
  const folder = scratch({ "shown/a": "a", "hidden/a": "a" });
  for (const path of ["", "shown", "hidden"]) chmodSync(join(folder, path), 0o777);
  const looks = `-e "${folder}/shown/a" && !-e "${folder}/hidden/a" or die; open my $f, ">", "${folder}/shown/b";`;
  const command = { build: `perl -e '${looks}'`, ...PERL, expose: [join(folder, "shown")] };
  expect(outcome(await graded(context, looks + STACK, command))).toBe("accepted");
  expect(existsSync(join(folder, "shown/b"))).toBe(false);
});

test("a tool installed elsewhere brings its libraries, and nothing else of its folder", SLOW, async (context) => {
  const tool = '#!/bin/sh\ntop=$(dirname "$0")/..\n[ -e "$top/lib/a" ] && [ ! -e "$top/secret" ] && exec perl "$1"';
  const folder = scratch({ "bin/tool": tool, "lib/a": "a", secret: "a" });
  for (const path of ["bin", "lib", "bin/tool"]) chmodSync(join(folder, path), 0o755);
  expect(outcome(await graded(context, STACK, { run: `${folder}/bin/tool {}` }))).toBe("accepted");
});

test("a command in a submission never runs, even with no sandbox", async () => {
  const canary = join(scratch(), "canary");
  const command = { build: `touch ${canary}`, run: `touch ${canary} {}` };
  const submission = { language: "other", command, source: STACK, file: "a.pl", candidate: "test", seed: "test" };
  const report = await grade(submission, createLocalRunner({ sandbox: "none" }));
  expect(outcome(report)).toMatch(/^judge_error: .*a command of your own/);
  await gradeProgram(submission, { run: "no-such-tool {}", sandbox: "none" }, { measure: false });
  expect(existsSync(canary)).toBe(false);
});

test("the library's runner refuses the language of such a report, and says what to do", async () => {
  const runner = createLocalRunner();
  expect(await runner.availability("other")).toEqual({
    available: false,
    reason: expect.stringContaining("a command of your own"),
  });
  expect((await runner.open({ language: "other", source: "" })).fault.message).toContain("a command of your own");
});

test("finds the programs of a command", () => {
  expect(programsOf(`A=1 ghc -o a {} && "/opt/a b/strip" a | env B=2 tee`)).toEqual(["ghc", "/opt/a b/strip", "tee"]);
});

test.each(["./../a\x001\x00a", "/a\x001\x00a", "./a\x009\x00a", "./a\x00-1\x00", "./a"])(
  "refuses %j as the files of a build",
  (printed) => {
    const folder = scratch();
    expect(() => writeFiles(join(folder, "built"), Buffer.from(printed))).toThrow("could not be read");
    expect(existsSync(join(folder, "a"))).toBe(false);
  },
);
