// @module-tag slow
// Whatever form a result has in its language, the harness sends its integers and its brackets, whole.

import { expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../../judge/rules/limits.js";
import { runnerFor } from "../grading/graded.js";

/** Each function is given "()", and its result is the span from 1 to 5, or the tree that prints as "(())()". */
const SPANS = {
  javascript: "function f(s) { return { kind: 'span', from: 1, to: 5 }; }",
  python: "def f(s):\n    return slice(1, 5)",
  ruby: "def f(s)\n  (1...5)\nend",
  c: "typedef struct { int from, to; } Span;\nSpan f(char *s) { return (Span){1, 5}; }",
  cpp: "optional<vector<int>> f(string s) { return vector<int>{1, 5}; }",
  java: "class A { record Span(int from, int to) {} Span f(String s) { return new Span(1, 5); } }",
  kotlin: "fun f(s: String) = 1..5",
  csharp: "record Span(int From, int To);\nclass A { Span f(string s) => new(1, 5); }",
  go: "type span struct{ from, to int }\nfunc f(s string) *span { return &span{1, 5} }",
  rust: "fn f(s: &str) -> Option<std::ops::Range<usize>> { Some(1..5) }",
  haskell: "data Span = Span !Int Int\nf :: String -> Maybe Span\nf s = Just (Span 1 (length s + 3))",
};
const TREES = {
  javascript: "function f(s) { const n = (l, r) => ({ l, r }); return n(n(null, null), n(null, null)); }",
  python:
    "class N:\n    def __init__(self, l=None, r=None):\n        self.l, self.r = l, r\ndef f(s):\n    return N(N(), N())",
  ruby: "N = Struct.new(:l, :r)\ndef f(s)\n  N.new(N.new, N.new)\nend",
  c: "struct N { struct N *l, *r; };\nstruct N *f(char *s) { static struct N pair, top = {&pair, &pair}; return &top; }",
  cpp: "struct N { shared_ptr<N> l, r; };\nshared_ptr<N> f(string s) { auto p = make_shared<N>(); return make_shared<N>(N{p, p}); }",
  java: "class A { record N(N l, N r) {} N f(String s) { N p = new N(null, null); return new N(p, p); } }",
  csharp: "record N(N L, N R);\nclass A { N f(string s) => new(new(null, null), new(null, null)); }",
  go: "type n struct{ l, r *n }\nfunc f(s string) *n { return &n{&n{}, &n{}} }",
  rust: "#[derive(Debug)] enum T { E, N(Box<T>, Box<T>) }\nfn f(s: &str) -> T { let p = || Box::new(T::N(Box::new(T::E), Box::new(T::E))); T::N(p(), p()) }",
  haskell: "data T = E | N T T\nf :: String -> T\nf s = N (N E E) (N E E)",
};

test.for([
  ...Object.entries(SPANS).map(([language, source]) => [language, "span", source, [1, 5]]),
  ...Object.entries(TREES).map(([language, source]) => [language, "tree", source, ["(())()"]]),
  ["csharp", "ReadOnlySpan", "class A { ReadOnlySpan<char> f(string s) => s.AsSpan(); }", ["()"]],
  [
    "haskell",
    "wrapped empty string, and the first of many ties",
    "data Wrapped a = Wrapped a\nf s = (Wrapped (drop 2 s), Wrapped (replicate 9 s))",
    ["", "()"],
  ],
])("%s sends a %s", async ([language, , source, leaves], context) => {
  const runner = await runnerFor(context, language);
  const { program, fault } = await runner.open({
    language,
    source,
    entry: "f",
    limits: DEFAULT_LIMITS,
    sanitizes: false,
  });
  expect(fault).toBeUndefined();
  const { answers } = await program.run({ build: "timed", inputs: ["()"] }).finally(() => program.close());
  expect(answers).toMatchObject([{ leaves }]);
});
