import { appendFileSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { InputError } from "../../../judge/errors/input-error.js";
import { FORMAT_NAMES, generateSuite, loadSuite } from "../../../judge/suites/index.js";
import { scratch } from "../../scratch.js";
import { exported } from "./exported.js";

const SMALL = { count: 20, maxLength: 200 };
const TWO = [
  { input: "", expected: 0 },
  { input: "(()", expected: 2 },
];
const LINES = '{"input": "(()", "expected": 2}\n{"input": "", "expected": 0}\n';
const casesAt = async (path) => (await loadSuite(path)).cases;
const fileWith = (name, content) => join(scratch({ [name]: content }), name);

test.each(FORMAT_NAMES)("reads back %s, as a folder and as a zip", async (format) => {
  // Long enough for JUnit's inputs to come in pieces.
  const options = { seed: 'check("x", 1, "")', count: 20, maxLength: format === "leetcode" ? 30_000 : 70_000 };
  const expected = (await generateSuite(options)).cases.map(({ input, expected }) => ({ input, expected }));
  const [folder, archive] = [await exported(format, options), await exported(format, { ...options, zip: true })];
  for (const path of [folder.path, archive.path, dirname(archive.path)]) {
    const { name, cases } = await loadSuite(path);
    expect([name, cases.length]).toEqual([path, 20]);
    expect(new Set(cases)).toEqual(new Set(expected));
  }
});

test.each([
  ["a list", "a.json", JSON.stringify(TWO.toReversed(), null, 2)],
  ["pairs", "a.json", '[["(()", 2], ["", 0]]'],
  ["other keys", "a.json", '{"Tests": [{"s": "(()", "Expected Output": "2"}, {"in": {"s": ""}, "out": 0}]}'],
  ["comments and last commas", "a.json", "// mine\n[\n  {input: '(()', expected: 2}, /* empty */\n  ['', 0],\n]"],
  ["lines", "a.jsonl", `// mine\n\n${LINES}`],
  ["lines of pairs", "a.ndjson", '["(()", 2]\n["", 0]'],
  ["lines under another name", "a.json", LINES],
  ["a list under the name of lines", "a.jsonl", JSON.stringify(TWO, null, 2)],
  ["a byte-order mark, CRLF and Ctrl-Z", "A.JSONL", `\ufeff${LINES.replaceAll("\n", "\r\n")}\x1a`],
  ["UTF-16", "cases", Buffer.from(`\ufeff${LINES}`, "utf16le")],
  ["quoted lines", "a.txt", '"(()"\r\n\r\n“”\r\n'],
  ["a formatted test file", "a.py", "# check('old', 9, '')\ncheck(\n  'a',\n  2,\n  '(()',\n)\ncheck('b', 0, '')"],
])("reads a user's own file: %s", async (_, name, content) => {
  expect(await casesAt(fileWith(name, content))).toEqual(TWO);
});

test("reads a user's own pairs, among the files that gather around them", async () => {
  const folder = scratch({
    "deep/1.IN": 's = "(()"\r\n',
    "deep/1.OUT": " 2 \r\n",
    "2.in": "",
    "2.ans": "0",
    "2.out": "99",
    "a.out": "\x7fELF",
    "package.json": "{}",
    "manifest.json": '{"name": "another tool"}',
    "solution.py": "print(0)",
    "._1.in": "\0",
    "node_modules/x/x.json": "{}",
  });
  symlinkSync(folder, join(folder, "loop"), "junction");
  expect(await casesAt(folder)).toEqual(TWO);
});

test("reads a zip from Windows or macOS", async () => {
  const files = { "t\\1.in": "(()", "t\\1.out": "2", "t/2.in": "", "t/2.out": "0", "__MACOSX/t/2.in": "\0" };
  const zip = zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));
  expect(await casesAt(fileWith("mine.zip", zip))).toEqual(TWO);
});

test.each([
  [
    "a.jsonl",
    `${LINES}{"name": "odd", "s": "()(()", "out": 4}`,
    'line 3 (odd) says 4, but the answer for "()(()" is 2',
  ],
  ["a.json", JSON.stringify(Array(7).fill(["()", 0])), /7 answers are wrong.*case 5 says 0.*and 2 more/s],
  ["a.json", '[["(a)", 0]]', 'case 1: stray character "a"'],
  ["a.json", '[["()", 2.5]]', "the answer must be a whole number, not 2.5"],
  ["a.json", '[["()", NaN]]', "the answer must be a whole number, not NaN"],
  ["a.json", '[["()", null]]', "the answer must be a whole number, not null"],
  ["a.json", '[{"input": "()"}]', "case 1 has no answer"],
  ["a.jsonl", `{"text": "()"}\n${LINES}`, "line 1 has no input string"],
  ["a.json", '{\n"rows": []}', "must be a list of cases"],
  ["a.json", '[\n["()", 2]\n["", 0]]', "line 3, column 1 is not JSON"],
  ["a.jsonl", `${LINES}{"input": "((`, /line 3, column \d+ is not JSON: invalid end of input/],
  ["a.json", "", "it holds no cases"],
  ["a.json", "[]", "it holds no cases"],
  ["a.md", "Some notes.\n", "it holds no cases; give an exported suite"],
  ["a.js", '\ncheck("a", 2, "(" + ")");', "line 2 is not of the form"],
  ["a.zip", "PK\x03\x04 cut short", "the zip is damaged"],
  ["1.in", "()", "only the input or only the answer of one case"],
])("refuses %s holding %j", async (name, content, message) => {
  const loading = loadSuite(fileWith(name, content));
  await expect(loading).rejects.toThrow(InputError);
  await expect(loading).rejects.toThrow(message);
});

test.each([
  [{ "1.in": "()" }, "1.in has no answer"],
  [{ "1.out": "2" }, "1.out has no input"],
  [{ "1.in": "()", "1.out": "" }, 'must be a whole number, not ""'],
  [{ "1.in": "()", "1.out": "4" }, '1.in with 1.out says 4, but the answer for "()" is 2'],
  [{ "1.in": "()\n()\n", "1.out": "2\n2\n" }, 'stray character "\\n"'],
  [{}, "it holds no cases"],
])("refuses a folder of %j", async (files, message) => {
  await expect(loadSuite(scratch(files))).rejects.toThrow(message);
});

test("names a path that does not exist", async () => {
  const path = join(scratch(), "gone");
  await expect(loadSuite(path)).rejects.toThrow(`cannot use the suite ${path}: there is no such file or folder`);
});

test("an export may gain cases, but not lose any while its manifest is there", async () => {
  const { path } = await exported("jsonl", SMALL);
  const [file, manifest] = [join(path, "suite.jsonl"), join(path, "manifest.json")];
  appendFileSync(file, '{"input": "(((())))(", "expected": 8}\n');
  expect(await casesAt(path)).toHaveLength(21);
  writeFileSync(file, readFileSync(file, "utf8").replace(/.*\n/, ""));
  await expect(loadSuite(path)).rejects.toThrow("case 001-example is missing");
  await expect(loadSuite(manifest)).rejects.toThrow("holds no inputs; give the folder");
  writeFileSync(manifest, readFileSync(manifest).subarray(0, 100));
  await expect(loadSuite(path)).rejects.toThrow("manifest.json is damaged");
  rmSync(manifest);
  expect(await casesAt(path)).toHaveLength(20);
});
