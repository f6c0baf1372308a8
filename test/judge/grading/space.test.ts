// Each file in test/submissions/space/CLASS must get that class of space.
import { basename, dirname, extname } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { lbsl } from "../../../core/index.js";
import { measureSpace } from "../../../judge/grading/space/measure.js";
import { DEFAULT_LIMITS, KB } from "../../../judge/rules/limits.js";
import { firstOfEachKind, SLOW } from "../../tiers.js";
import { filesIn, graded, runnerFor, sandboxesFor, submissionIn } from "./graded.js";

const KINDS = ["two-sweeps", "makes-garbage", "stack", "table", "recursion", "reversed-copy", "fixed-buffer"];
const LINEAR_TIME = { class: "linear" };
const files = filesIn("space");

async function spaceOf(context, language, source, sandbox = undefined, growth = LINEAR_TIME) {
  const runner = await runnerFor(context, language, sandbox);
  const { program, fault } = await runner.open({ language, source, limits: DEFAULT_LIMITS });
  expect(fault).toBeUndefined();
  onTestFinished(() => program.close());
  // So patient that no class hangs on the machine's speed.
  return measureSpace(program, growth, { patienceMs: 120_000 });
}

describe("the samples", () => {
  test("hold every kind, in each of their languages", () => {
    const names = files.map((path) => basename(path));
    const extensions = new Set(names.map((name) => name.split(".")[1]));
    expect([...extensions]).toEqual(expect.arrayContaining(["js", "ts", "py", "c", "cpp", "java", "rs", "go"]));
    expect(names).toEqual(expect.arrayContaining(KINDS.flatMap((kind) => [...extensions].map((x) => `${kind}.${x}`))));
  });

  const tierOf = firstOfEachKind();
  for (const [path, sandbox] of files.flatMap((file) => sandboxesFor(file).map((name) => [file, name]))) {
    const isQuick = path.endsWith("reversed-copy.py") && sandbox !== "embedded";
    const tier = isQuick ? {} : tierOf(dirname(path) + extname(path), sandbox);
    test(`${path} gets its class in ${sandbox ?? "the default sandbox"}`, tier, async (context) => {
      const { language, source } = await submissionIn(path);
      const space = await spaceOf(context, language, source, sandbox);
      expect(space.class).toBe(basename(dirname(path)));
      if (path.includes("reversed-copy"))
        expect(space.bytesPerCharacter).toSatisfy((bytes) => bytes > 0.7 && bytes < 3);
    });
  }
});

describe("a real meter", SLOW, () => {
  const sweeps = async (extension) => (await submissionIn(`space/constant/two-sweeps.${extension}`)).source;

  test("finds a table of all pairs superlinear", async (context) => {
    const source = (await sweeps("js")).replace(
      "function longestValidParentheses(s) {",
      "$& const rows = Array.from({ length: s.length / 20 }, () => new Uint8Array(s.length)); for (const c of s) rows.at(0);",
    );
    expect((await spaceOf(context, "javascript", source)).class).toBe("superlinear");
  });

  test("sees a copy that is held only late in a long call on the JVM", async (context) => {
    const source = `class Solution {
      static int sweep(String s, int from, int step, char opener) {
        int best = 0, depth = 0, run = 0;
        for (int i = from; i >= 0 && i < s.length(); i += step) {
          depth += s.charAt(i) == opener ? 1 : -1;
          run = depth < 0 ? 0 : run + 1;
          if (depth <= 0) { depth = 0; best = Math.max(best, run); }
        }
        return best;
      }
      public int longestValidParentheses(String s) {
        int best = 0;
        for (int i = 0; i < 8; i++) best = Math.max(best, sweep(s, 0, 1, '('));
        String copy = new StringBuilder(s).reverse().toString();
        for (int i = 0; i < 8; i++) best = Math.max(best, sweep(copy, 0, 1, ')'));
        return best;
      }
    }`;
    expect((await spaceOf(context, "java", source)).class).toBe("linear");
  });

  test("does not count a list of characters that is the input", async (context) => {
    const source = (await sweeps("cpp"))
      .replace("const string&", "const vector<char>&")
      .replace("(string s)", "(vector<char> s)");
    expect((await spaceOf(context, "cpp", source)).class).toBe("constant");
  });

  test("is part of a grading, and what fails beyond the problem's length costs no verdict", async (context) => {
    const { language, source } = await submissionIn("space/linear/fixed-buffer.ts");
    expect(await graded(context, language, source)).toMatchObject({ verdict: "accepted", space: { class: "linear" } });
  });

  test("is left out where only answers are checked", async (context) => {
    const report = await graded(context, "javascript", await sweeps("js"), { measure: false });
    expect([report.verdict, report.space]).toEqual(["accepted", undefined]);
  });
});

describe("the rule", () => {
  const PRECISION = { noiseBytes: 2 * KB, floorBytes: 0, longest: 30_000 };
  const failing = (kind) => ({ answers: [], fault: { kind, message: "" } });

  /** `reading` gives the bytes for a length, or a whole result. */
  function classOf(reading, precision = {}, growth = LINEAR_TIME) {
    async function run({ inputs }) {
      const read = reading(inputs[0].length);
      if (typeof read === "object") return read;
      return { answers: inputs.map((input) => ({ value: lbsl(input), ns: 1000, bytes: read })) };
    }
    return measureSpace({ info: { mode: "function", precision: { ...PRECISION, ...precision } }, run }, growth);
  }
  const upTo = (longest, bytes, kind) => (length) => (length > longest ? failing(kind) : bytes);

  test.for([
    ["a level reading", () => 9000, "constant", 0],
    ["a steady rise", (n) => 9000 + 4 * n, "linear", 4],
    ["a bit for each character", (n) => 9000 + n / 8, "linear", 0.13],
    ["one small jump of the runtime's own", (n) => (n < 30_000 ? 9000 : 18_000), "constant", 0],
    ["a square", (n) => (n * n) / 100, "superlinear", 300],
    ["a table that is made only for long inputs", (n) => (n < 10_000 ? 100 : 6 * n), "linear", 8],
    ["a large table that serves any length", () => 300_000, "constant", 0],
    ["a buffer that overflows", upTo(30_000, 120_000, "crash"), "linear", 4],
    ["a refusal of long input, with no buffer", upTo(30_000, 9000, "crash"), "constant", 0],
    ["a buffer that could not be tried further", upTo(30_000, 120_000, "time"), "unknown", 0],
    ["a buffer too large to overflow", () => 40_000_000, "unknown", 0],
    ["a meter that says nothing", () => undefined, "unknown", 0],
    ["a meter that fails at once", () => failing("crash"), "unknown", 0],
  ])("takes %s", async ([, reading, kind, bytesPerCharacter]) => {
    expect(await classOf(reading)).toEqual({ class: kind, bytesPerCharacter });
  });

  test("is content with a shorter input than it wished for, if that had no room for a buffer", async () => {
    expect((await classOf(upTo(120_000, 70_000, "output"), { longest: 480_000 })).class).toBe("constant");
  });

  test("does not take the runtime's own share for a buffer", async () => {
    expect((await classOf(upTo(30_000, 100_000, "crash"), { floorBytes: 80 * KB })).class).toBe("constant");
  });

  test("classes a slow solution on short inputs, unless a copy would not have shown", async () => {
    const slow = (reading, longest) =>
      classOf((n) => (n > longest ? failing("time") : reading(n)), {}, { class: "superlinear", points: [] });
    expect((await slow((n) => 8 * n, 2000)).class).toBe("linear");
    expect((await slow(() => 500, 7500)).class).toBe("constant");
    expect((await slow(() => 500, 2000)).class).toBe("unknown");
  });

  test("gives `unknown` where the runner fails or has no meter, and nothing for a program", async () => {
    expect((await classOf(() => Promise.reject(new Error("gone")))).class).toBe("unknown");
    expect((await measureSpace({ info: { mode: "function" } }, LINEAR_TIME)).class).toBe("unknown");
    expect(await measureSpace({ info: { mode: "program", precision: PRECISION } }, LINEAR_TIME)).toBeUndefined();
  });
});
