// Each file in test/submissions/readings/VERDICT stands for one habit, and must get that verdict.
import { readdirSync } from "node:fs";
import { parse } from "node:path";
import { expect, test } from "vitest";
import { firstOfEachKind } from "../../tiers.js";
import { expectVerdict, filesIn, SMALL_SUITE, SUBMISSIONS, sandboxesFor } from "../grading/graded.js";

/** What the report must say, of the files whose names match. */
const SAYS: [RegExp, RegExp][] = [
  [/no-return/, /\(line 1\) returns nothing/],
  [/prints-not-returns/, /prints, in place of returning its answer/],
  [/debug-print(-program)?\.(?!cpp)|\/debug-print\.cpp|prints-too/, /silenced/],
  [/accepted\/count-first\.(cpp|java)|length-first|case-label/, /cannot be given the empty string/],
  [/accepted\/count-first/, /Its input is a count of tests, and then the string\./],
  [/length-and-count|codeforces/, /first number of its last line/],
  [/accepted\/(python-2|xrange)/, /It is Python 2/],
  [/accepted\/missing-(base|interface|trait)/, /Not sent with the file, and left out: .*Puzzle/],
  [/pasted-java/, /A copy of the solution in Java was left out, from line 14/],
  [/one-sweep/, /^(?![\s\S]*not graded)/],
  [/cut-off/, /^(?![\s\S]*left out)/],
  [/line-numbers/, /Line numbers/],
  [/smart-quotes|html-escapes/, /Curly quotes/],
  [/prose-header/, /no code was left out, on line 1\./],
  [/accepted\/letters/, /a list of the string's characters/],
  [/(string-and-length|length-and-string)/, /the string and its length/],
  [/index-past-size/, /past a container's size/],
  [/signed-overflow/, /signed integer overflow/],
  [/invented-import/, /cannot import name 'Stack'/],
  [/two-(blocks|classes)|class-and-bare/, /Of its 2 solutions/],
  [/judge_error\/uses-/, /not sent|Not sent/],
  [/judge_error\/python-2/, /Python 2 that divides/],
  [/unknown-input/, /It tried the string alone, after its length, after a count/],
  [/answer-among-numbers/, /cannot tell which part/],
];
const QUICK = /(line-numbers\.js|count-first\.py|notebook\.ipynb)$/;
const NEEDS_GROWTH = /debug-print|too_slow/;
const tierOf = firstOfEachKind();

for (const verdict of readdirSync(`${SUBMISSIONS}/readings`)) {
  for (const path of filesIn(`readings/${verdict}`)) {
    for (const sandbox of sandboxesFor(path)) {
      const tier = QUICK.test(path) && sandbox !== "embedded" ? {} : tierOf(parse(path).name, sandbox);
      test(`${path} in ${sandbox ?? "the default sandbox"}`, tier, async (context) => {
        const measure = NEEDS_GROWTH.test(path) && "class";
        const report = await expectVerdict(context, path, verdict, {
          sandbox,
          measure,
          suite: measure ? undefined : SMALL_SUITE,
        });
        const said = [...report.notes, report.diagnosis, report.error?.message].join("\n");
        for (const [name, words] of SAYS) if (name.test(path)) expect(said).toMatch(words);
      });
    }
  }
}
