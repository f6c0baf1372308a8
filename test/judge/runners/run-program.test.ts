import { describe, expect, onTestFinished, test } from "vitest";
import { DEFAULT_LIMITS, MB } from "../../../judge/rules/limits.js";
import { firstQuick, SLOW } from "../../tiers.js";
import { runnerFor } from "../grading/graded.js";

/** Gives a function that runs the program on some inputs. */
async function opened(context, language, source, sandbox = undefined, limits = {}) {
  const runner = await runnerFor(context, language, sandbox);
  const job = { language, source, entry: "main", limits: { ...DEFAULT_LIMITS, timeMs: 20_000, ...limits } };
  const { program, fault } = await runner.open(job);
  expect(fault).toBeUndefined();
  onTestFinished(() => program.close());
  return (...inputs) => program.run({ build: "timed", inputs });
}

const valuesOf = ({ answers, fault }) => (fault ? fault.message : answers.map(({ printed }) => Number(printed)));
const java = (body, fields = "") =>
  `public class Main { ${fields} public static void main(String[] args) throws Exception { ${body} } }`;
const JS_INPUT = `require("fs").readFileSync(0, "utf8")`;

/** Each is tried in the default sandbox, and Python and JavaScript in the embedded one too. */
const everywhere = (cases) =>
  cases.flatMap(([language, ...rest]) =>
    (/python|javascript/.test(language) ? ["bubblewrap", "embedded"] : [undefined]).map((sandbox) => [
      language,
      sandbox,
      ...rest,
    ]),
  );

firstQuick(
  everywhere([
    ["python", "import sys\nsys.stdout.write(sys.stdin.read())"],
    ["javascript", `process.stdout.write(${JS_INPUT});`],
    ["c", "int main() { for (int c; (c = getchar()) != EOF;) putchar(c); }"],
    ["java", java("System.in.transferTo(System.out);")],
    ["rust", "fn main() { std::io::copy(&mut std::io::stdin(), &mut std::io::stdout()).unwrap(); }"],
    ["go", `package main\nimport ("io"; "os")\nfunc main() { io.Copy(os.Stdout, os.Stdin) }`],
  ]),
)("a %s program in %s reads its lines as given, and what it prints is kept", async ([id, sandbox, source], context) => {
  const run = await opened(context, id, source, sandbox);
  const { answers } = await run("1\n\n(()\n7", "", `a${"(".repeat(100_000)}z`);
  expect(answers).toMatchObject([
    { printed: "1\n\n(()\n7\n" },
    { printed: "\n" },
    { printed: `a${"(".repeat(100_000)}z\n` },
  ]);
});

// Each counts the cases that it has seen.
firstQuick(
  everywhere([
    ["python", "a library", "import math\nmath.seen = getattr(math, 'seen', 0) + 1\nprint(math.seen)"],
    ["python", "a file", "with open('seen', 'a') as f: f.write('x')\nprint(len(open('seen').read()))"],
    ["javascript", "a built-in", "Array.prototype.seen = ([].seen ?? 0) + 1; total = [].seen; console.log(total);"],
    ["javascript", "a module", `const os = require("path"); os.seen = (os.seen ?? 0) + 1; console.log(os.seen);`],
    ["cpp", "a global", "int seen; struct A { A() { seen++; } } a; int main() { cout << seen; }"],
    ["c", "a file", `int main() { FILE *f = fopen("seen", "a"); fputc('x', f); printf("%ld", ftell(f)); }`],
    ["java", "a static field", java("System.out.println(++seen);", "static int seen;")],
    [
      "java",
      "a property",
      java(`int n = Integer.getInteger("n", 0) + 1; System.setProperty("n", "" + n); System.out.println(n);`),
    ],
    ["rust", "a static", `static mut SEEN: i32 = 0;\nfn main() { unsafe { SEEN += 1; println!("{}", SEEN + 0); } }`],
    ["go", "a global", `package main\nimport "fmt"\nvar seen int\nfunc main() { seen++; fmt.Println(seen) }`],
  ]),
)("a %s program in %s keeps nothing from case to case in %s", async ([id, sandbox, , source], context) => {
  const run = await opened(context, id, source, sandbox);
  expect(valuesOf(await run("", "", ""))).toEqual([1, 1, 1]);
});

describe("a program", SLOW, () => {
  test.for(
    everywhere([
      ["python", "sys.exit", "print(input())\nsys.exit()\nprint(0)"],
      ["python", "os._exit", "print(input(), flush=True)\nos._exit(0)"],
      ["python", "closing its streams", "out = open(1, 'w')\nout.write(open(0).read())"],
      ["python", "an exit handler", "import atexit\natexit.register(print, input())"],
      [
        "javascript",
        "process.exit",
        `console.log(${JS_INPUT}); setInterval(() => {}, 5); process.exit(0); console.log(0);`,
      ],
      ["javascript", "a guarded process.exit", `for (;;) try { console.log(${JS_INPUT}); process.exit(); } catch {}`],
      ["javascript", "an exit handler", `const s = ${JS_INPUT}; process.on("exit", () => console.log(s));`],
      ["javascript", "a timer", `process.stdin.on("data", (d) => setTimeout(() => console.log(String(d)), 20));`],
      ["c", "an exit code", `int main() { putchar(getchar()); return 3; }`],
      ["java", "System.exit", java("System.out.print((char) System.in.read()); System.exit(0);")],
      ["java", "closing its output", java("System.out.print((char) System.in.read()); System.out.close();")],
      ["java", "a thread", java("new Thread(() -> System.out.println(new Scanner(System.in).nextLine())).start();")],
      [
        "java",
        "descriptors",
        java("new FileOutputStream(FileDescriptor.out).write(new FileInputStream(FileDescriptor.in).read());"),
      ],
    ]),
  )("in %s under %s may end by %s", async ([id, sandbox, , source], context) => {
    const run = await opened(context, id, source, sandbox);
    expect(valuesOf(await run("1", "2", "3"))).toEqual([1, 2, 3]);
  });

  test("in Python may answer from a thread", async (context) => {
    const source = "import threading\nthreading.Thread(target=lambda: time.sleep(0.05) or print(input())).start()";
    expect(valuesOf(await (await opened(context, "python", source, "bubblewrap"))("1", "2"))).toEqual([1, 2]);
  });

  test.for(["bubblewrap", "none"])("leaves no process to the next case under %s", async (sandbox, context) => {
    const source =
      "n = input()\nif n == '1' and os.fork() == 0:\n    time.sleep(0.5)\n    print(9)\nelse:\n    print(n, flush=True)\n    time.sleep(int(n) - 1)";
    expect(valuesOf(await (await opened(context, "python", source, sandbox))("1", "2"))).toEqual([1, 2]);
  });

  test.for(
    everywhere([
      ["python", "n = int(input())\nprint(6 // n)", 2],
      ["javascript", `const n = BigInt(${JS_INPUT});\nconsole.log(String(6n / n));`, 2],
      ["java", java("\nSystem.out.println(6 / new Scanner(System.in).nextInt());"), 2],
      ["go", `package main\nimport "fmt"\nfunc main() { var n int; fmt.Scan(&n); fmt.Println(6 / n) }`, 3],
      [
        "rust",
        `fn main() {\nprintln!("{}", 6 / std::io::stdin().lines().next().unwrap().unwrap().parse::<i32>().unwrap()); }`,
        2,
      ],
      ["c", `int main() { int n; scanf("%d", &n); if (n == 0) abort(); printf("%d", 6 / n); }`, undefined],
    ]),
  )(
    "in %s under %s is blamed for the case on which it crashes, and no other",
    async ([id, sandbox, source, line], context) => {
      const run = await opened(context, id, source, sandbox);
      const { answers, fault } = await run("1", "2", "0", "3");
      expect([answers.length, fault.kind, fault.line]).toEqual([2, "crash", line]);
      expect(valuesOf(await run("3"))).toEqual([2]);
    },
  );

  describe.for(["bubblewrap", "embedded"])("under %s", (sandbox) => {
    test.for([
      ["time", "while n: pass", { timeMs: 1500 }],
      ["memory", "kept = b'x' * (n * 700 * 2**20)\ntime.sleep(n * 10)", {}],
      ["output", "print('x' * (600_000 + n * 600_000))", { outputBytes: MB }],
    ])("meets the %s limit in each case, and not in their sum", async ([kind, statement, limits], context) => {
      const run = await opened(context, "python", `n = int(input())\n${statement}\nprint(n)`, sandbox, limits);
      const { answers, fault } = await run("0", "0", "0", "1");
      expect([answers.length, fault.kind]).toEqual([3, kind]);
    });
  });

  test.for([
    ["python", "print(os.getppid())"],
    ["javascript", "console.log(process.pid);"],
    ["c", `#include <unistd.h>\nint main() { printf("%d", getppid()); }`],
    ["java", java("System.out.println(ProcessHandle.current().pid());")],
    ["rust", `fn main() { println!("{}", std::os::unix::process::parent_id()); }`],
    ["go", `package main\nimport ("fmt"; "os")\nfunc main() { fmt.Println(os.Getppid()) }`],
  ])("in %s has one harness for all its cases", async ([id, source], context) => {
    const [first, ...others] = valuesOf(await (await opened(context, id, source, "none"))("", "", ""));
    expect(first).not.toBe(process.pid);
    expect(others).toEqual([first, first]);
  });
});

test("of a long output, both ends are kept", async (context) => {
  const run = await opened(context, "python", "print('a' + '(' * 100_000 + 'z')");
  expect((await run("")).answers[0].printed).toBe(`a${"(".repeat(1023)}\n…\n${"(".repeat(1022)}z\n`);
});
