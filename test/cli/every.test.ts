import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sampleSource } from "../../judge/languages/starter.js";
import { everySolution } from "../../judge/readings/every-solution.js";
import { scratch } from "../scratch.js";
import { SLOW } from "../tiers.js";
import { jsonLines, lbs } from "./lbs.js";

const block = (tag, code) => `\`\`\`${tag}\n${code.trim()}\n\`\`\`\n\n`;
const RIGHT = sampleSource("javascript", "reference");
const WRONG = "function longestValidParentheses(s) {\n  return s.length;\n}";
const README = [
  "# Longest valid parentheses\n\n",
  block("js", WRONG),
  block("ts", sampleSource("typescript", "reference")),
  block("swift", "func longestValidParentheses(_ s: String) -> Int { 0 }"),
  block("console", "> longestValidParentheses('()')"),
  block("js", RIGHT),
].join("");

test("finds a block's solution whatever its name or kind, and a block with no tag", async () => {
  const source = [
    block("python", "def longestValidParentheses(s):\n    return 0"),
    block("python", "def another_way(s):\n    return 0"),
    block("python", "row = input()\nprint(len(row))"),
    block("", "func longestValidParentheses(s string) int {\n\tx := 0\n\treturn x\n}"),
  ].join("");
  const { found } = await everySolution("python", { source }, true);
  expect(found.map(({ language, solution }) => `${language} ${solution.entry}@${solution.line}`)).toEqual([
    "python longestValidParentheses@2",
    "python another_way@7",
    "python main@12",
    "go longestValidParentheses@17",
  ]);
});

test("without --every a README's best solution counts, and its other languages are named", SLOW, async () => {
  const { code, stdout } = await lbs(["judge", "README.md"], { cwd: scratch({ "README.md": README }) });
  expect([code, stdout.replace(/\s+/g, " ")]).toEqual([
    0,
    expect.stringContaining("code in TypeScript was not graded"),
  ]);
});

test(
  "with --every, each solution in each file and language has a line and a JUnit case, and must be accepted",
  SLOW,
  async () => {
    const cwd = scratch({ "solutions/README.md": README, "solutions/stack.js": RIGHT });
    const { code, stdout } = await lbs(["judge", "solutions", "--every", "--junit", "out.xml"], { cwd });
    expect(stdout.split("\n\n")[0].split("\n")).toEqual([
      expect.stringMatching(/^Wrong answer .*README.md {2}JavaScript longestValidParentheses, line 4 /),
      expect.stringMatching(/^Accepted .*README.md {2}TypeScript longestValidParentheses, line \d+$/),
      expect.stringMatching(/^Accepted .*README.md {2}JavaScript longestValidParentheses, line \d+$/),
      expect.stringMatching(/^Skipped .*README.md: its block on line \d+ is in swift/),
      expect.stringMatching(/^Accepted .*stack.js {2}JavaScript/),
    ]);
    expect([code, stdout]).toEqual([1, expect.stringContaining("3 of 4 solutions accepted")]);
    const junit = readFileSync(join(cwd, "out.xml"), "utf8");
    expect(new Set(junit.match(/<testcase classname="[^"]*" name="[^"]*"/g)).size).toBe(5);
    expect(junit).toMatch(/failures="1" errors="0".*--entry longestValidParentheses@4/s);
  },
);

test("--every grades a plain file's two functions apart, and exits with 0 once all are right", SLOW, async () => {
  const second = RIGHT.replace("longestValidParentheses", "longestValidParentheses2");
  const cwd = scratch({
    "two.js": `${RIGHT}\n${second}`,
    "again.js": `${WRONG}\n${RIGHT}`,
    "half.js": `${RIGHT}\n${WRONG.replace("(s)", "2(s)")}`,
  });
  const verdicts = async (file) => {
    const { code, stdout } = await lbs(["judge", file, "--every", "--json"], { cwd });
    return [code, ...jsonLines(stdout).map(({ verdict }) => verdict)];
  };
  expect(await verdicts("two.js")).toEqual([0, "accepted", "accepted"]);
  expect(await verdicts("again.js")).toEqual([1, "wrong_answer", "accepted"]);
  expect(await verdicts("half.js")).toEqual([1, "accepted", "wrong_answer"]);
});

test.for([[[]], [["--every"]]])("--exclude leaves files out, and names a glob that does not: %j", async ([flags]) => {
  const cwd = scratch({ "a.js": WRONG, "b.js": WRONG, "drafts/c.js": WRONG });
  const globs = ["b.*", "?.py", "b.js", "drafts"].flatMap((glob) => ["--exclude", glob]);
  const run = await lbs(["judge", ".", ...globs, "--json", ...flags], { cwd });
  expect(run.stderr.match(/warning: .*/g)).toEqual([
    'warning: The glob "?.py" matched nothing, so it left nothing out.',
  ]);
  expect(jsonLines(run.stdout).map(({ file }) => file)).toEqual(["a.js"]);
});
