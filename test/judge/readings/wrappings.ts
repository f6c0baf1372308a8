// The habits that can be put around any solution. Each gives undefined where it does not apply.

import { languages } from "../../../judge/languages/catalogue.js";
import { filesIn, SUBMISSIONS } from "../grading/graded.js";

export const WRONG_FILES = [
  ...filesIn("wrong_answer").map((path) => `${SUBMISSIONS}/${path}`),
  ...["all-pairs.py", "byte-table.ts", "one-sweep.js"].map((name) => `examples/wrong/${name}`),
];

const lines = (source) => source.trimEnd().split("\n");
const numbered = (gutter) => (source) =>
  lines(source)
    .map((line, i) => gutter(i + 1) + line)
    .join("\n");
const fenced = (source, language) => `\`\`\`${language}\n${source}\n\`\`\`\n`;
const only = (wrappers) => (source, language) => wrappers[language]?.(source);
const changed = (pattern, replacement) => (source) =>
  pattern.test(source) ? source.replace(pattern, replacement) : undefined;

const PROSE = `Problem 32 (hard)

Given a string of '(' and ')', find the longest part that's balanced.

Example 1:
Input: s = "(()"
Output: 2
`;

function notebook(source, language) {
  const cell = (cell_type, text) => ({ cell_type, metadata: {}, source: text.split(/(?<=\n)/) });
  const cells = [
    cell("markdown", PROSE),
    cell("code", "!pip install nothing\n%load_ext autoreload"),
    cell("code", `%%time\n${source}`),
    cell("code", "%%bash\nls -l"),
  ];
  return JSON.stringify({ nbformat: 4, cells, metadata: { kernelspec: { language } } }, null, 1);
}

/** Those that are mended before anything is parsed, in any language. */
export const TEXT_WRAPPINGS = {
  "prose before and after": (source) => `${PROSE}\n${source}\nIt doesn't need more than O(n) time.\n`,
  "line numbers and curly quotes": (source) =>
    numbered((n) => `${String(n).padStart(3)} | `)(source.replace(/'(.?)'/g, "‘$1’").replace(/"(.?)"/g, "“$1”")),
  "an indented block": (source) => `# My answer\n\nHere it is:\n\n${source.replace(/^/gm, "    ")}\nThat's all.\n`,
  "line numbers that touch the code": numbered(String),
  "a fenced block": (source, language) => `${PROSE}\n${fenced(source, language)}\nIt prints:\n\n${fenced("2", "")}`,
  "two blocks": (source, language) => `One:\n\n${fenced(source, language)}\nTwo:\n\n${fenced(source, language)}`,
  "a notebook": notebook,
};

/** Those that only a build or a run can tell from the solution. */
export const CODE_WRAPPINGS = {
  "a demo that fails": (source, language) => `${source}\n${languages[language].comment} demo\nshow(sample(1) +);\n`,
  "a base that was not sent": (source, language) =>
    ({
      python: changed(/^class Solution:/m, "class Solution(Puzzle):"),
      java: changed(/class Solution \{/, "class Solution extends Base implements Puzzle {"),
      cpp: changed(/class Solution \{/, "class Solution : public Puzzle {"),
      rust: changed(/impl Solution \{\n\s*pub fn/, "impl super::Puzzle for Solution {\nfn"),
    })[language]?.(source),
  "a decorator that was not sent": only({ python: changed(/^( *)def longest/m, "$1@timed\n$1def longest") }),
  "Python 2": only({ python: (source) => `${source}\nprint "done"\n` }),
  async: only({
    python: changed(/def longest/, "async def longest"),
    javascript: changed(/function longest/, "async function longest"),
  }),
  "a length as well": only({
    python: changed(/(def longest\w+\(.*?)\)/, "$1, n)"),
    javascript: changed(/(function longest\w+\(\w+)\)/, "$1, n)"),
    cpp: changed(/(int longest\w+\(.*?)\)/, "$1, int n)"),
  }),
};
