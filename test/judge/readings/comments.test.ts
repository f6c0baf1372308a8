// Comments and blank lines between the tokens of a file, where its language allows them, change nothing.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { languageIds, languageOfFile, loadLanguage } from "../../../judge/languages/catalogue.js";
import { withSyntax } from "../../../judge/source/syntax.js";
import { MATRIX, SLOW } from "../../tiers.js";
import { filesIn, graded, outcome, SMALL_SUITE, submissionIn } from "../grading/graded.js";

/** It looks like code, so that any rule which reads a comment stumbles. */
const WORDS = "static void main( return 0; stdin cin print( { longestValidParentheses(s)";
/** These have no gaps inside, and a line of the preprocessor's or a heredoc's must stay whole. */
const WHOLE =
  /string|char|rune|comment|haddock|pragma|regex|literal$|heredoc|symbol|lifetime|label|^preproc_(?!if)|hash_bang|shebang/;
/** Where a line break is only white space. Elsewhere one may go only beside another. */
const FREE_FORM = ["c", "cpp", "java", "rust", "csharp"];

/** The ends of the tokens that white space follows, or that stand beside a bracket, a comma or a dot. */
function gapsIn(root, source) {
  const ends = [];
  (function walk(node) {
    if (node.childCount === 0 || WHOLE.test(node.type)) ends.push(node.endIndex);
    else for (const child of node.children) walk(child);
  })(root);
  const isInDirective = (end) => /^\s*#/.test(source.slice(source.lastIndexOf("\n", end - 1) + 1, end));
  return [...new Set(ends)].filter(
    (end) => /^[\w)(,.][\s(),.]|^[(,.]\w|^\S\s/.test(source.slice(end - 1, end + 1)) && !isInDirective(end),
  );
}

function fillers({ id, comment, blockComment }, source, at) {
  const line = ` ${comment} ${WORDS}\n`;
  const inLine = blockComment ? [` ${blockComment.join(` ${WORDS} `)} `] : [];
  const isAfterExport = /\bexport$/.test(source.slice(at - 7, at));
  if (FREE_FORM.includes(id) || isAfterExport) return [...inLine, line, "\n\n"];
  if (source[at] === "\n") return [line, "\n", `\n${line.trim()}`];
  // In Haskell, a longer line moves the blocks that begin on it.
  return id === "haskell" ? [] : inLine;
}

async function commented(path) {
  const { language: id, source } = await submissionIn(path);
  const language = await loadLanguage(id);
  const gaps = await withSyntax(language.grammar, source, (root) => (root.hasError ? [] : gapsIn(root, source)));
  const choices = fc.array(fc.nat(5), { minLength: gaps.length, maxLength: gaps.length });
  const pieceBefore = (i) => source.slice(gaps[i - 1] ?? 0, gaps[i]);
  const variants = choices.map(
    (chosen) =>
      gaps.map((at, i) => pieceBefore(i) + (fillers(language, source, at)[chosen[i]] ?? "")).join("") +
      pieceBefore(gaps.length),
  );
  return { language, source, variants };
}

const SAMPLES = ["accepted", "wrong_answer", "habits"]
  .flatMap(filesIn)
  .filter((path) => !/markdown|encodings|python-2|\.(txt|md|lhs)$/.test(path));

describe.for(languageIds)("%s", (id) => {
  const paths = SAMPLES.filter((path) => languageOfFile(path) === id);

  test("the same functions are found in every sample", SLOW, async () => {
    for (const path of paths) {
      const { language, source, variants } = await commented(path);
      const found = (text) =>
        withSyntax(language.grammar, text, (root) => {
          const { callables, readsInput } = language.outline(root);
          return { path, readsInput, callables: callables.map(({ node, ...facts }) => facts) };
        });
      const plain = await found(source);
      const property = fc.asyncProperty(variants, async (text) => {
        expect(await found(text)).toEqual(plain);
      });
      await fc.assert(property, { numRuns: 5, endOnFailure: true });
    }
  });

  // A build is dear, so these are a seeded few. LBS_TEST_EVERY_SAMPLE grades them all.
  const few = process.env.LBS_TEST_EVERY_SAMPLE
    ? paths
    : fc.sample(fc.subarray(paths, { minLength: 2, maxLength: 2 }), 1)[0];
  test.for(few)("%s keeps its verdict", MATRIX, async (path, context) => {
    const [text] = fc.sample((await commented(path)).variants, 1);
    const isWrong = path.startsWith("wrong_answer");
    const report = await graded(context, id, text, { suite: isWrong ? undefined : SMALL_SUITE, measure: false });
    expect(outcome(report), text).toBe(isWrong ? "wrong_answer" : "accepted");
  });
});
