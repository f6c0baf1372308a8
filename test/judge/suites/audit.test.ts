import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { answered } from "../../../judge/cases/case.js";
import { createRandom } from "../../../judge/cases/random.js";
import { coin } from "../../../judge/cases/strings.js";
import { auditUploads } from "../../../judge/suites/audit/audit.js";
import { quotedCases } from "../../../judge/suites/audit/quoted-cases.js";
import { CASE_FILES, inputText } from "../../../judge/suites/audit/wording.js";
import { auditSuite, loadSuite } from "../../../judge/suites/index.js";
import { jsonLines, lbs } from "../../cli/lbs.js";
import { scratch } from "../../scratch.js";
import { SLOW } from "../../tiers.js";
import { exported } from "./exported.js";

const WEAK = `from solution import Solution

def test_the_usual_examples():
    solve = Solution().longestValidParentheses
    assert solve("") == 0
    assert solve("()") == 2
    assert solve("(())") == 4
    assert solve(')()())') == 4
`;

const fileWith = (name, content) => join(scratch({ [name]: content }), name);

describe("the quoted cases of a test file", () => {
  /** Each input, with its answer after "=" if one was read. */
  const read = (name, source, task = "length") =>
    quotedCases(source, name, task).cases.map(({ input, answer }) =>
      answer === undefined ? input : `${input}=${answer}`,
    );

  test.each([
    ["a.py", WEAK, ["=0", "()=2", "(())=4", ")()())=4"]],
    ["a.py", 'CASES = [("(", 0), ("(()", 2)]  # ("((", 9)\nhalf = n // 2; f(")(")', ["(=0", "(()=2", ")("]],
    ["a.py", 'for s in ["", ")", "(()"]:\n  assert fast(s) == slow(s)', ["", ")", "(()"]],
    [
      "a.py",
      'def f(s):\n  """\n  >>> f("(()")\n  2\n  >>> f("((")\n  0\n  """\n  if s == "" or c == "(": st.append(")")',
      ["(()=2", "((=0"],
    ],
    [
      "a.go",
      'tests := []T{\n{\nname: "",\nargs: args{s: "(()"},\nwant: 2,\n},\n{id: 7, s: `))`},\n{"", "", 0},\n}',
      ["(()=2", "))", "=0", "=0"],
    ],
    [
      "a.rs",
      "fn f<'a>(s: &'a str) { if c == '(' {} }\nassert_eq!(2, S::f(\"(()\".to_string()));\nassert_eq!(f(String::from(\"))\")), 0);",
      ["(()=2", "))=0"],
    ],
    [
      "a.cs",
      'var r = s.F("(()");\nAssert.AreEqual(2, r);\nr = s.F("()()");\nAssert.AreEqual(4, r);\n[InlineData("))", 0)]',
      ["(()=2", "()()=4", "))=0"],
    ],
    [
      "A.java",
      '@CsvSource({"((), 2", "\'\', 0"})\n/* f("()") */ assertEquals(4, f("()" +\n "()"));',
      ["(()=2", "=0", "()()=4"],
    ],
    [
      "a.test.js",
      "it('finds 2', () => {\n  expect(f('(()'))\n    .toBe(2);\n  expect(f('()')).not.toBe(7);\n});",
      ["(()=2", "()"],
    ],
    ["a.hs", 'main = do\n  f\' "(()" `shouldBe` 2 -- "))"\n  f\' "((" @?= 0', ["(()=2", "((=0"]],
    ["a.py", 's = "(()"\nwant = 2\nassert f(s) == want\nwant = 4\ns = "(())"\nassert f(s) == want', ["(()=2", "(())"]],
    ["a.rb", "assert_equal 2, f('(()')\nassert_equal 0, f('')", ["(()=2", "=0"]],
  ])("of %s, number %#", (name, source, cases) => {
    expect(read(name, source)).toEqual(cases);
  });

  test.each([
    ["a.py", 'n = 3\nassert f("(" * n + ")" * (n - 1) + 2 * "()") == 8', "((())()()=8"],
    ["a.js", 'expect(f("(".repeat(2) + ")".repeat(10 / 5))).toBe(4)', "(())=4"],
    ["a.go", '{strings.Repeat("()", 2) + "(", 4},', "()()(=4"],
    ["a.cpp", "EXPECT_EQ(f(std::string(2, '(') + std::string(1, ')')), 2);", "(()=2"],
    ["a.cs", "Check(new string('(', 3), 0);", "(((=0"],
    ["a.rs", 'assert_eq!(f("(".repeat(2) + &")".repeat(2)), 4);', "(())=4"],
  ])("are worked out where %s builds them", (name, source, only) => {
    expect(read(name, source)).toEqual([only]);
  });

  test("leave out what only running it would tell, and say where", () => {
    const source = 'f("()" * size)\nf(prefix + "(()")\nf("(" * 10**9)';
    expect(quotedCases(source, "a.py", "length")).toEqual({ cases: [], unknown: [1, 2, 3] });
  });

  test("tell an expected segment from an input", () => {
    const source = 'assert f("(()") == "()"\ncheck("(())", ")(())")\ncheck("((", "")';
    expect(read("a.py", source, "segment")).toEqual(["(()=()", ")(())=(())", "((=0"]);
  });
});

test("names what gets through with a small input, and the wrong answers by their lines", async () => {
  const audit = await auditSuite(fileWith("test_weak.py", WEAK.replace('"(())") == 4', '"(())") == 2')));
  expect(audit).toMatchObject({ inputs: 4, answersChecked: 4, quadratic: { stops: "none" } });
  expect(audit.wrongAnswers).toEqual(['test_weak.py, line 7 says 2, but the answer for "(())" is 4']);
  expect(audit.missed).toContainEqual({
    mistake: expect.stringContaining("all matched pairs"),
    input: "()(()",
    expected: 2,
  });
  expect(audit.missed.map(({ mistake }) => mistake).join()).not.toContain("empty string");
});

test.each([
  [")".repeat(30_000), "none"],
  ["(".repeat(30_000), "interpreted"],
  ["()".repeat(150_000), "any"],
])(
  "tells by its shape, and not by its length, whether long input %# stops a quadratic solution",
  async (input, stops) => {
    expect((await auditSuite(fileWith("a.txt", input))).quadratic.stops).toBe(stops);
  },
);

test.each([
  ["inputs alone", { "a.json": '["(()", ")("]' }],
  ["inputs with no answer files", { "1.in": "(()\n", "2.in": ")(\n" }],
  ["a wrong answer, which grading refuses", { "a.csv": "input,expected\n((),4\n)(,0" }],
  [
    "tests of other problems, and a solution",
    {
      "longest_valid_parentheses_test.go": 'f("(()")',
      "valid_parentheses_test.go": 'g("(((")',
      "longest_valid_parentheses.go": 's = strings.Replace(s, "()", "..")',
      "more.json": '[[")(", 0]]',
    },
  ],
])("reads a folder with %s", async (_, files) => {
  const folder = scratch(files);
  const [only, second] = Object.keys(files);
  expect(await auditSuite(second ? folder : join(folder, only))).toMatchObject({ inputs: 2, longest: 3 });
});

test("refuses a file with no inputs, and one that is not there", async () => {
  await expect(auditSuite(fileWith("a.py", "print(1)"))).rejects.toThrow(/^cannot audit .*a\.py: it holds no inputs/);
  await expect(auditSuite("gone.py")).rejects.toThrow("cannot audit gone.py: there is no such file");
});

test.for([
  ["json", "length"],
  ["go", "length"],
  ["kattis", "segment"],
])("the default suite passes, as %s for the %s", SLOW, async ([format, task]) => {
  const audit = await auditSuite((await exported(format, { task })).path, { task });
  expect(audit).toMatchObject({ inputs: 100, answersChecked: 100, wrongAnswers: [], missed: [], missingCases: [] });
  expect(audit.quadratic.stops).toBe("interpreted");
});

test.for(Object.entries(CASE_FILES))(
  "any suite passes once the added cases join it, as .%s",
  SLOW,
  async ([extension, write]) => {
    const random = createRandom("audit", extension);
    for (const task of ["length", "segment"]) {
      const inputs = Array.from({ length: random.int(1, 6) }, () => coin(random.int(1, 12) ** 2, 0.5, random));
      const own = fileWith("own.json", JSON.stringify(inputs.map(answered)));
      const { missingCases } = await auditSuite(own, { task });
      expect(missingCases.length).toBeLessThanOrEqual(15);
      const added = join(scratch(), `added.${extension}`);
      writeFileSync(added, write(missingCases));
      expect((await loadSuite(added)).cases).toEqual(missingCases);
      expect(await auditSuite([own, added], { task })).toMatchObject({
        missed: [],
        quadratic: { stops: "interpreted" },
      });
    }
  },
);

test("shows a long input as an expression that gives it", () => {
  expect(inputText(`()${"(".repeat(128)}${")".repeat(128)}`)).toBe('"()" + "(" * 128 + ")" * 128');
});

test("lbs audit exits with 1 until the cases that it adds have joined, and overwrites nothing", SLOW, async () => {
  const cwd = scratch({ "tests/test_weak.py": WEAK });
  const audit = (...args) => lbs(["audit", "tests", ...args], { cwd });
  expect(await audit("--add", "tests/test_weak.py")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("ends in .json"),
  });
  expect(await audit("--add", "more.csv")).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^Found 4 inputs.*Wrote \d+ cases/s),
  });
  expect(await audit("--add", "more.csv")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("exists already"),
  });
  const { code, stdout } = await audit("more.csv", "--json");
  expect([code, jsonLines(stdout)[0].missed]).toEqual([0, []]);
});

test("reads uploaded files, folders and zips together", async () => {
  const zip = zipSync({ "1.in": Buffer.from("(((("), "1.out": Buffer.from("0") });
  const files = Object.entries({
    "test_weak.py": WEAK,
    "cases.zip": zip,
    "more/1.in": ")(",
    "more/1.ans": "0",
    "more/.git/1.in": "x",
  });
  const audit = await auditUploads({ files: files.map(([path, content]) => ({ path, bytes: Buffer.from(content) })) });
  expect(audit).toMatchObject({ inputs: 6, answersChecked: 6 });
});
