import { renderToString } from "preact-render-to-string";
import { expect, test } from "vitest";
import { languageIds } from "../../../judge/languages/catalogue.js";
import { sampleSource, starter } from "../../../judge/languages/starter.js";
import { roundRows } from "../../../judge/reports/round-rows.js";
import { evidenceOf } from "../../../judge/reports/same-code/evidence.js";
import { describeSameCode, findSameCode, partnersIn } from "../../../judge/reports/same-code/find.js";
import { SameCodeView } from "../../../judge/reports/view/same-code-view.js";
import { gradedOf } from "./samples.js";

const TEXTBOOK = `class Solution:
    def longestValidParentheses(self, s: str) -> int:
        stack = [-1]
        max_len = 0
        for i, ch in enumerate(s):
            if ch == '(':
                stack.append(i)
            else:
                stack.pop()
                if not stack:
                    stack.append(i)
                else:
                    max_len = max(max_len, i - stack[-1])
        return max_len
`;
const COMMENT = "# the bottom one is a wall that nothing crosses\n";
const renamed = (source) => source.replaceAll("stack", "pile").replaceAll("max_len", "widest");
const relaid = (source) =>
  source.replaceAll("    ", "\t").replaceAll("'", '"').replaceAll(" = ", "=").replaceAll("\n", "\r\n\r\n");
const filesOf = (sources, language = "python") =>
  sources.map((source, i) => ({ candidate: `c${i}`, language, source }));
const kinds = (...sources) => findSameCode(filesOf(sources)).map(({ apartFrom }) => apartFrom);

test("the textbook stack solution alone is never marked", () => {
  expect(kinds(TEXTBOOK, TEXTBOOK, relaid(TEXTBOOK), renamed(TEXTBOOK))).toEqual([]);
});

test("a language's keywords and library are nothing unusual", () => {
  const source = `int longestValidParentheses(char* s) {
    int n = strlen(s), top = 0, best = 0;
    int* stack = malloc(sizeof(int) * (n + 1));
    stack[0] = -1;
    for (int i = 0; i < n; i++) {
      if (s[i] == '(') stack[++top] = i;
      else if (top == 0) stack[0] = i;
      else best = fmax(best, i - stack[--top]);
    }
    free(stack);
    return best;
  }`;
  expect(findSameCode(filesOf([source, source, source.replaceAll("best", "ans")], "c"))).toEqual([]);
});

test("a copy is marked whatever its layout", () => {
  expect(kinds(COMMENT + TEXTBOOK, relaid(COMMENT + TEXTBOOK))).toEqual(["layout"]);
  expect(kinds(renamed(TEXTBOOK), `# mine\n${relaid(renamed(TEXTBOOK))}`)).toEqual(["layout"]);
});

test("a renamed copy is marked if it shares something unusual, and says what", () => {
  const matches = findSameCode(filesOf([COMMENT + TEXTBOOK, TEXTBOOK, COMMENT + renamed(TEXTBOOK)]));
  expect(matches.map(describeSameCode)).toEqual([
    "The code is the same apart from names. Both have the comment “the bottom one is a wall that nothing crosses”.",
  ]);
  expect(partnersIn(matches, 3)).toEqual([[2], [], [0]]);
});

test("ordinary comments add up, and a small edit hides no copy", () => {
  const labels = ["# base index", "# push index", "# pop top", "# new base", "# update max"].map((line) => `${line}\n`);
  const withLabels = (count) => labels.slice(0, count).join("") + TEXTBOOK;
  expect([2, 5].map((count) => kinds(withLabels(count), withLabels(count)))).toEqual([[], ["layout"]]);
  for (const edited of [
    TEXTBOOK.replace("        return", "        print(max_len)\n        return"),
    TEXTBOOK.replace(": str) -> int", ")"),
  ]) {
    expect([kinds(COMMENT + TEXTBOOK, COMMENT + edited), kinds(TEXTBOOK, edited)]).toEqual([["edits"], []]);
  }
  expect(kinds(COMMENT + TEXTBOOK, COMMENT + sampleSource("python", "reference"))).toEqual([]);
});

test("a comment that came with the starter or the assignment is not unusual", () => {
  const statement = starter("python").split("\n\n")[0];
  expect(kinds(`${statement}\n\n${TEXTBOOK}`, `${statement}\n\n${renamed(TEXTBOOK)}`)).toEqual([]);
  const others = ["print(1)", "x = [2]"].map((more) => TEXTBOOK + more);
  expect(kinds(...[TEXTBOOK, renamed(TEXTBOOK), ...others].map((one) => COMMENT + one))).toEqual([]);
});

test("a notebook matches the file that holds its code, and nobody matches themselves", () => {
  const source = COMMENT + TEXTBOOK;
  expect(kinds(source, JSON.stringify({ nbformat: 4, cells: [{ cell_type: "code", source }] }))).toEqual(["layout"]);
  expect(findSameCode(Array(2).fill({ candidate: "c", language: "python", source }))).toEqual([]);
});

test.for(languageIds)("in %s, two copies of a solution match, and two starters do not", (language) => {
  const [solution, empty] = [sampleSource(language, "reference"), starter(language)];
  expect(findSameCode(filesOf([solution, solution, empty, empty], language))).toMatchObject([{ first: 0, second: 1 }]);
});

test("the view shows each copy once beside the first, with names as text", () => {
  const files = filesOf(Array(4).fill(COMMENT + TEXTBOOK)).with(0, {
    candidate: "<b>",
    language: "python",
    source: COMMENT + TEXTBOOK,
  });
  const html = renderToString(SameCodeView({ pairs: evidenceOf(files, findSameCode(files)) }));
  expect([...html.matchAll(/<strong>([^<]*)\.<\/strong>[^<]*<\/p><details/g)].map(([, names]) => names)).toEqual(
    ["c1", "c2", "c3"].map((name) => `&lt;b> and ${name}`),
  );
});

test("partners who handed in one file together are not marked", () => {
  const marked = (file) =>
    roundRows(["a", "b"].map((candidate) => gradedOf({ candidate, file, language: "python" }, COMMENT + TEXTBOOK)))
      .matches.length;
  expect(["export/submission_7/a.py", "solution.py"].map(marked)).toEqual([0, 1]);
});
