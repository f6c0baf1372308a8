import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { grammar } from "../../../judge/languages/javascript/grammar.js";
import { withTicks } from "../../../judge/languages/javascript/ticks.js";
import { withSyntax } from "../../../judge/source/syntax.js";

test.for([
  ["let n = 0; for (let i = 0; i < 3; i++) n += i // no semicolon\nn", 3, 0],
  ["let n = 0; if (n) while (n) n--; else n = 7; n", 0, 0],
  ["let n = 0; do n++; while (n < 2); for (;n < 4; n++); n", 4, 0],
  ["let n = 0; outer: for (const a of [1, 2]) for (const b in [1, 2]) { n++; continue outer } n", 4, 0],
  ["let n; const f = (a) => (b) => n = a ?? b; f(null)(5)", 0, 1],
  ["const f = (n) => (n ? f(n - 1) : { n }); f(3).n", 0, 4],
  ["const f = a => b => { return a + b }; f(1)(2)", 0, 1],
  ["class A { get x() { return 1 } }; class B extends A { constructor() { super() } }; new B().x", 0, 1],
  ["function f(n) { return g(); function g() { if (n) throw n } }; try { f(1) } catch (e) { e }", 0, 2],
  ["function* g() { for (;;) yield 1 }; const o = { *h() { yield 2 } }; g().next().value + o.h().next().value", 1, 0],
])("%s means the same with ticks", async ([script, ticks, deepest]) => {
  const seen = { ticks: 0, depth: 0, deepest: 0 };
  const meter = {
    __lbsTick: () => void seen.ticks++,
    __lbsEnter() {
      seen.deepest = Math.max(seen.deepest, ++seen.depth);
    },
    __lbsLeave(value) {
      seen.depth--;
      return value;
    },
  };
  const ticking = await withSyntax(grammar, script, (root) => withTicks(script, root));
  expect(runInNewContext(ticking, meter)).toBe(runInNewContext(script));
  expect(seen).toEqual({ ticks, depth: 0, deepest });
});
