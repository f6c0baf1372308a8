// Loops, sleeps, memory and floods are in test/submissions. Each hog here is bounded too.

import { expect, test } from "vitest";
import { needs } from "../../needs.js";
import { firstQuick, IMAGE, SLOW } from "../../tiers.js";
import { graded, gradedFile, outcome, SMALL_SUITE } from "../grading/graded.js";
import { under } from "./canaries.js";

const patient = { suite: SMALL_SUITE, limits: { timeMs: 20_000 } };
const python = (body) =>
  `def longestValidParentheses(s):\n${body.replace(/^/gm, "    ")}\n    time.sleep(15)\n    return 0\n`;

under(["bubblewrap", "container"], (sandbox) => {
  const options = { ...patient, sandbox };

  firstQuick([
    [
      "many forks",
      "for _ in range(100):\n    if os.fork() == 0:\n        time.sleep(15)\n        os._exit(0)",
      /^runtime_error: .*16 processes/,
    ],
    [
      "a filled disk",
      "with open('big', 'wb') as f:\n    for _ in range(200):\n        f.write(bytes(2**20))",
      /^output_limit_exceeded: .*scratch/,
    ],
    ["many files", "for i in range(20000):\n    open(str(i), 'w').close()", /^output_limit_exceeded: .*scratch/],
    [
      "shared mappings",
      "import mmap\nm = mmap.mmap(-1, 2**30)\nfor i in range(0, 2**30, 4096):\n    m[i] = 1",
      /^memory_limit_exceeded/,
    ],
    [
      "memory spread over children",
      "os.fork(); os.fork(); os.fork()\nkept = b'x' * 100 * 2**20",
      /^memory_limit_exceeded/,
    ],
  ])("%s end with the right verdict", async ([, body, verdict], context) => {
    needs(context, "python3");
    expect(outcome(await graded(context, "python", python(body), options))).toMatch(verdict);
  });

  test("a compile that would take minutes is stopped", SLOW, async (context) => {
    const asserts = Array.from({ length: 400 }, (_, i) => `static_assert(spin(${i}) > 0);`).join("\n");
    const source = `constexpr long spin(long n) { for (int i = 0; i < 1000; i++) for (int j = 0; j < 1000; j++) n += j; return n; }
    ${asserts}\nint longestValidParentheses(string s) { return 0; }`;
    expect(outcome(await graded(context, "cpp", source, options))).toMatch(/^compile_error: the compiler was stopped/);
  });

  test("a build that makes a huge program is stopped", SLOW, async (context) => {
    const source = "char big[100 << 20] = {1};\nint longestValidParentheses(char *s) { return big[strlen(s)]; }";
    expect(outcome(await graded(context, "c", source, options))).toMatch(/^compile_error: the compiler was stopped/);
  });

  test("a submission that learns the nonce still needs the right answers", SLOW, async (context) => {
    const body = `frame = sys._getframe(1)\nhost = frame.f_locals["host"]\nfor _ in range(100):\n    host.reply("A", "1 0")\nreturn 7`;
    const report = await graded(context, "python", python(body), options);
    expect(report).toMatchObject({ verdict: "wrong_answer", counterexample: { actual: 0 } });
  });
});

test("Pyodide's own file system counts as memory", SLOW, async (context) => {
  const body = "with open('big', 'wb') as f:\n    for _ in range(1000):\n        f.write(b'x' * 2**20)";
  const report = await graded(context, "python", python(body), { ...patient, sandbox: "embedded" });
  expect(outcome(report)).toMatch(/^memory_limit_exceeded/);
});

test.for([
  "time_limit_exceeded/stalls.c",
  "memory_limit_exceeded/hoards.js",
  "output_limit_exceeded/floods.py",
  "runtime_error/exits-early.c",
  "runtime_error/closes-its-output.py",
])("in a container, %s gets that verdict", IMAGE, async (path, context) => {
  const report = await gradedFile(context, path, { sandbox: "container", measure: false });
  expect(outcome(report).split(":")[0]).toBe(path.split("/")[0]);
});

under(["bubblewrap", "container", "embedded"], (sandbox) => {
  test("the limits can be lowered", SLOW, async (context) => {
    const printing = `function longestValidParentheses(s) { console.log("x".repeat(2000)); return 0; }`;
    const report = await graded(context, "javascript", printing, { sandbox, limits: { outputBytes: 1024 } });
    expect(outcome(report)).toBe("output_limit_exceeded: it printed more than 1 KB");

    const holding = `const kept = new Uint8Array(200 << 20).fill(1);\nfunction longestValidParentheses(s) { return kept[0]; }`;
    const withLimit = (memoryBytes) =>
      graded(context, "javascript", holding, { ...patient, sandbox, limits: { timeMs: 20_000, memoryBytes } });
    expect((await withLimit(32 << 20)).verdict).toBe("memory_limit_exceeded");
    expect((await withLimit(256 << 20)).memoryBytes).toBeGreaterThan(200 << 20);
  });
});
