import { symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { readRound } from "../../../judge/folders/read-round.js";
import { scratch } from "../../scratch.js";

const CODE = "def longestValidParentheses(s):\n    return 0\n";

async function candidatesOf(...names) {
  const { entrants } = await readRound([scratch(Object.fromEntries(names.map((name) => [name, CODE])))]);
  return entrants.map(({ candidate }) => candidate);
}

test.for([
  [
    ["c-one.py", "c-two.py.txt", "1041.py"],
    ["1041", "c-one", "c-two"],
  ],
  [
    ["c-one/solution.py", "c-two/src/LongestValidParentheses.py", "c-three/dp.py"],
    ["c-one", "c-three", "c-two"],
  ],
  [
    ["python/c-one.py", "monday/c-two.py", "monday/c-three.py"],
    ["c-three", "c-two", "c-one"],
  ],
  [
    ["monday/c-one/dp.py", "monday/c-two/dp.py", "monday/c-three/32.py"],
    ["c-one", "c-three", "c-two"],
  ],
  [
    ["c1.py", "c2.py", "v.py"],
    ["c1", "c2", "v"],
  ],
  [
    ["monday/c1.py", "monday/c2.py", "tuesday/v.py", "tuesday/c.py"],
    ["c1", "c2", "c", "v"],
  ],
  [
    ["all/solution1.py", "all/solution2.py", "all/solution2.py.txt"],
    ["solution1", "solution2.py", "solution2.py.txt"],
  ],
  [
    ["c-one/v1.py", "c-one/v2.py", "c-two/main.py", "c/c-three.py"],
    ["c-three", "c-one", "c-one", "c-two"],
  ],
  [
    ["monday/a.py", "monday/b.py", "tuesday/a.py", "tuesday/b.py"],
    ["monday/a", "monday/b", "tuesday/a", "tuesday/b"],
  ],
  [
    ["monday/c-one/main.py", "monday/c-two/main.py", "tuesday/c-one/main.py", "tuesday/c-three/main.py"],
    ["monday/c-one", "c-two", "tuesday/c-one", "c-three"],
  ],
  [
    ["hw/submission_7/main.py", "hw/submission_8/main.py"],
    ["submission_7", "submission_8"],
  ],
])("%j are the work of %j", async ([names, candidates]) => {
  expect(await candidatesOf(...names)).toEqual(candidates);
});

test("files named one by one keep their own names", async () => {
  const names = ["c1.py", "c2.py", "c-one/solution.py", "c-two/dp.py", "c-three/dp.py", "alone/v.py"];
  const folder = scratch(Object.fromEntries(names.map((name) => [name, CODE])));
  const { entrants } = await readRound(names.map((name) => join(folder, name)));
  expect(entrants.map(({ candidate }) => candidate)).toEqual(["c1", "c2", "c-one", "c-two", "c-three", "v"]);
});

test("stray files are skipped, and bad submissions refused, each with its reason", async () => {
  const folder = scratch({
    "good.py": CODE,
    "pasted.txt": CODE,
    "notes.txt": "Strong on recursion.",
    "README.md": `\`\`\`python\n${CODE}\`\`\``,
    "cv.pdf": "%PDF",
    ".git/hook.py": CODE,
    "empty.js": "",
    "other.scala": "def longestValidParentheses(s: String) = 0",
    "project.tar.xz": "",
    "huge.py": `#${"x".repeat(256 * 1024)}`,
    "binary.c": Buffer.from([0x7f, 0x45, 0x4c, 0x46, 0, 0, 0, 0, 1, 2, 0, 0, 0]),
  });
  symlinkSync(join(scratch({ "own.py": CODE }), "own.py"), join(folder, "link.py"));
  const { entrants, passedOver } = await readRound([folder, join(folder, "good.py"), join(folder, "gone.py")]);
  expect(entrants.map(({ candidate, language }) => `${candidate} ${language}`)).toEqual([
    "good python",
    "pasted python",
  ]);
  expect(
    Object.fromEntries(passedOver.map(({ file, kind, reason }) => [relative(folder, file), `${kind}: ${reason}`])),
  ).toEqual({
    ".git": "skipped: it is hidden, or a tool's own",
    "README.md": "skipped: it is no source file",
    "cv.pdf": "skipped: it is no source file",
    "notes.txt": "skipped: it is no source file",
    "link.py": "skipped: it is a link; name it to have it graded",
    "binary.c": "refused: it is not a text file",
    "project.tar.xz": "refused: only .zip, .tar and .tar.gz are opened; unpack it",
    "other.scala": expect.stringContaining("refused: it is in none of the judge's languages"),
    "empty.js": "refused: it is empty",
    "gone.py": "refused: there is no such file or folder",
    "huge.py": "refused: it is 262,145 bytes, over the limit of 256 KB for a source file",
  });
});

test("a notebook's size limit applies to its code, not to its plots", async () => {
  const notebook = (source, plot) =>
    JSON.stringify({ nbformat: 4, cells: [{ cell_type: "code", source, outputs: [{ data: { "image/png": plot } }] }] });
  const large = "x".repeat(300_000);
  const folder = scratch({ "plots.ipynb": notebook(CODE, large), "code.ipynb": notebook(`#${large}`, "") });
  const { entrants, passedOver } = await readRound([join(folder, "plots.ipynb"), join(folder, "code.ipynb")]);
  expect(entrants.map(({ language, source }) => [language, JSON.parse(source).cells[0].source])).toEqual([
    ["python", CODE],
  ]);
  expect(passedOver).toMatchObject([
    { kind: "refused", reason: expect.stringContaining("256 KB for a notebook's code") },
  ]);
});
