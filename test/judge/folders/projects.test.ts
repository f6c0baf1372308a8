import { readdirSync, readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { readRound } from "../../../judge/folders/read-round.js";
import { readUploads } from "../../../judge/folders/read-uploads.js";

const CLASS = "test/submissions/class";

const rowsOf = ({ entrants }) =>
  entrants.map(({ candidate, file, files = [] }) =>
    [candidate, file.replace(/.*\//, ""), ...files.map(({ path }) => path)].join(" "),
  );
const read = (files) => readUploads(Object.entries(files).map(([path, text]) => ({ path, bytes: Buffer.from(text) })));
const JAVA = "class Solution { int longestValidParentheses(String s) { return new Stack<Integer>().size(); } }";

test("a class of projects is one row a person, as a folder and as a zip", async () => {
  const paths = readdirSync(CLASS, { recursive: true }).filter((path) => /\.\w+$/.test(path));
  const zip = zipSync(Object.fromEntries(paths.map((path) => [`class/${path}`, readFileSync(`${CLASS}/${path}`)])));
  for (const round of [await readRound([CLASS]), await readUploads([{ path: "class.zip", bytes: zip }])]) {
    expect(rowsOf(round)).toEqual([
      "ames Solution.java IntStack.java",
      "bell Solution.cs",
      "cruz hw3.py marks.py",
      "diaz solution.go numbers.go",
      "eng solution.cpp sweep.h sweep.cpp",
      "ford index.js sweep.js",
    ]);
    expect(round.entrants[1].leftOut).toEqual(["Homework.csproj", "Program.cs", "obj/Debug/Homework.AssemblyInfo.cs"]);
    expect(round.passedOver).toEqual([]);
  }
});

test("people's files side by side stay apart, whatever names they share, and a broken one keeps its row", async () => {
  const round = await read({
    "round/ada.java": JAVA,
    "round/bo.java": "class Stack<T> { int size() { return 0; } }\nclass Mine { int best(String s) { return 0; } }",
    "round/cy.cpp": "int longestValidParentheses(string s) { return max(0, 1); }",
    "round/di.cpp": "int max(int a, int b) { return a; }\nint main() { string s; cin >> s; cout << max(0, 0); }",
    "round/ed.py": "for c in s\n",
  });
  expect(rowsOf(round)).toEqual(["ada ada.java", "bo bo.java", "cy cy.cpp", "di di.cpp", "ed ed.py"]);
});

test("a student's files in an export are one row, under their own names", async () => {
  const round = await read({
    "export/exampleada_101_7001_Solution.java": JAVA,
    "export/exampleada_101_7002_Stack-1.java": "public class Stack<T> { int size() { return 0; } }",
    "export/exampleada_101_7003_SolutionTest.java": "class SolutionTest { broken",
    "export/samplebo_102_7004_Solution.java": JAVA,
  });
  expect(rowsOf(round)).toEqual([
    "exampleada exampleada_101_7001_Solution.java Stack.java",
    "samplebo samplebo_102_7004_Solution.java",
  ]);
});

test("a solution whose files are too large together is refused, and says why", async () => {
  const padding = `"${"a".repeat(140_000)}"\n`;
  const { entrants, passedOver } = await read({
    "ada/main.py": `import big\n${padding}def longestValidParentheses(s): return 0\n`,
    "ada/big.py": padding,
  });
  expect([entrants, passedOver]).toMatchObject([
    [],
    [{ kind: "refused", candidate: "ada", reason: expect.stringContaining("in all") }],
  ]);
});

const PYTHON = "def longestValidParentheses(s): return 0\n";

test.for([
  [
    "a folder of tests beside a package",
    { "parens/solve.py": PYTHON, "tests/test_a.py": "from parens.solve import *\n" },
  ],
  ["a Java package", { "src/main/java/io/shop/Solution.java": JAVA }],
  ["a helper and a name of its own", { "hw3.py": `import marks\n${PYTHON}`, "marks.py": "A = 1\n" }],
  [
    "Visual Studio's empty main",
    { "P.vcxproj": "", "P.cpp": "int main() {}", "P.h": "int longestValidParentheses(string s) { return 0; }" },
  ],
])("one project's folder with %s is one row, under that folder's name", async ([, files]) => {
  const { entrants } = await read(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`ada/${path}`, text])),
  );
  expect(entrants.map(({ candidate }) => candidate)).toEqual(["ada"]);
});

test("a round's own tests make no row, and join nobody's work", async () => {
  const round = await read({
    "round/tests/test_all.py": "import os\n",
    "round/ada/solution.py": PYTHON,
    "round/bo/solution.py": "print(len(input()))\n",
    "round/cy/solution.py": "for c in s\n",
  });
  expect(rowsOf(round)).toEqual(["ada solution.py", "bo solution.py", "cy solution.py"]);
});
