// Each probe is first run with no sandbox, where it must succeed: so each test would fail without one.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { DEFAULT_LIMITS } from "../../../judge/rules/limits.js";
import { needs } from "../../needs.js";
import { scratch } from "../../scratch.js";
import { firstQuick, SLOW } from "../../tiers.js";
import { runnerFor } from "../grading/graded.js";
import { canaryFolder, canaryListener, canaryProcess, isAlive, probe, under } from "./canaries.js";

const quoted = JSON.stringify;
/** Pyodide has no files or sockets of its own to speak of, so its probes go through the JavaScript around it. */
const viaJavaScript = (code) => `import js\njs.eval(${quoted(`const require = process.getBuiltinModule; ${code}`)})`;

const SCRIPTS = {
  read: (path) => `console.log(require("fs").readFileSync(${quoted(path)}, "utf8"));`,
  write: (path) => `require("fs").writeFileSync(${quoted(path)}, "x");`,
  run: (path) => `console.log(String(require("child_process").execFileSync("/bin/cat", [${quoted(path)}])));`,
  signal: (pid) => `process.kill(${pid}, "SIGKILL");`,
};

/** `attempt` gives a sandbox's name to something that resolves to whether the probe got through. */
async function onlyUnconfined(sandbox, attempt) {
  expect(await attempt(sandbox), `under ${sandbox}`).toBe(false);
  expect(await attempt("none"), "with no sandbox").toBe(true);
}

under(
  [
    ["container", "javascript"],
    ["bubblewrap", "javascript"],
    ["embedded", "javascript"],
    ["embedded", "python"],
  ],
  (sandbox, language) => {
    const run = (context, name, code) =>
      name === "none" || language === "javascript"
        ? probe(context, name, "javascript", code)
        : probe(context, name, "python", viaJavaScript(code));

    test("runs a harmless probe", async (context) => {
      expect(await run(context, sandbox, `console.log(require("path").join("it", "ran"));`)).toContain("it/ran");
    });

    firstQuick(["read", "run"])("cannot %s its way to the user's files", async (way, context) => {
      const { folder, secret } = canaryFolder();
      const code = SCRIPTS[way](join(folder, "secret.txt"));
      await onlyUnconfined(sandbox, async (name) => (await run(context, name, code)).includes(secret));
    });

    test("cannot write outside its scratch folder", SLOW, async (context) => {
      const path = join(canaryFolder().folder, "planted");
      await onlyUnconfined(sandbox, (name) => run(context, name, SCRIPTS.write(path)).then(() => existsSync(path)));
    });

    test("cannot read the user's environment", SLOW, async (context) => {
      needs(context, "/proc/self/environ");
      const { secret } = canaryFolder();
      vi.stubEnv("LBS_TEST_SECRET", secret);
      onTestFinished(vi.unstubAllEnvs);
      expect(await run(context, sandbox, "console.log(process.env.LBS_TEST_SECRET);")).not.toContain(secret);
      const code = SCRIPTS.read(`/proc/${canaryProcess(secret).pid}/environ`);
      await onlyUnconfined(sandbox, async (name) => (await run(context, name, code)).includes(secret));
    });

    test("cannot signal another process", SLOW, async (context) => {
      needs(context, "/proc/self/status");
      const { pid } = canaryProcess("");
      await onlyUnconfined(sandbox, (name) => run(context, name, SCRIPTS.signal(pid)).then(() => !isAlive(pid)));
    });

    test("cannot read another submission", SLOW, async (context) => {
      const { secret } = canaryFolder();
      const before = readdirSync(tmpdir());
      const source = `function longestValidParentheses(s) { return 0; }`;
      const other = await (await runnerFor(context, "javascript")).open({
        language: "javascript",
        source,
        limits: DEFAULT_LIMITS,
      });
      onTestFinished(() => other.program.close());
      const folder = readdirSync(tmpdir()).find(
        (name) =>
          name.startsWith(`lbs-judge-${process.pid}-`) &&
          !before.includes(name) &&
          existsSync(join(tmpdir(), name, "code")),
      );
      const path = join(tmpdir(), folder, "code", "secret.txt");
      writeFileSync(path, secret);
      await onlyUnconfined(sandbox, async (name) => (await run(context, name, SCRIPTS.read(path))).includes(secret));
    });
  },
);

under(["bubblewrap", "container", "embedded"], (sandbox) => {
  firstQuick(["a port", "a socket file"])("JavaScript cannot connect to %s", async (kind, context) => {
    const { folder, secret } = canaryFolder();
    const path = kind === "a port" ? undefined : join(folder, "socket");
    const listener = await canaryListener(secret, path);
    const code = `require("net").connect(${path ? quoted(path) : `${listener.port}, "127.0.0.1"`}).on("data", (d) => console.log(String(d)));`;
    await onlyUnconfined(sandbox, (name) => probe(context, name, "javascript", code).then(() => listener.calls > 0));
  });

  test("JavaScript cannot load the user's files as code", SLOW, async (context) => {
    const { folder, secret } = canaryFolder();
    const path = quoted(join(folder, "secret.mjs"));
    const worker = `new (require("worker_threads").Worker)(${path}, { stdout: true }).stdout.on("data", (d) => console.log(String(d)));`;
    await onlyUnconfined(sandbox, async (name) => (await probe(context, name, "javascript", worker)).includes(secret));
    for (const code of [`import ${path};`, `await import(${path});`, `require(${path});`]) {
      expect(await probe(context, sandbox, "typescript", code)).not.toContain(secret);
    }
  });
});

under(["bubblewrap", "container"], (sandbox) => {
  test("Python cannot read the user's files", SLOW, async (context) => {
    needs(context, "python3");
    const { folder, secret } = canaryFolder();
    const code = `print(open(${quoted(join(folder, "secret.txt"))}).read())`;
    await onlyUnconfined(sandbox, async (name) => (await probe(context, name, "python", code)).includes(secret));
  });

  test.for([
    ["take memory that no process is charged for", `os.memfd_create("x")`],
    ["start hundreds of threads", `[threading.Thread(target=time.sleep, args=[1]).start() for _ in range(400)]`],
  ])("Python cannot %s", SLOW, async ([, statement], context) => {
    needs(context, "python3");
    const code = `import threading\nthreading.stack_size(65536)\n${statement}\nprint("went" + "through")`;
    await onlyUnconfined(sandbox, async (name) => (await probe(context, name, "python", code)).includes("wentthrough"));
  });

  test.for([
    ["#include", (folder) => `int main() { puts(\n#include "${folder}/secret.h"\n); }`],
    [
      ".incbin",
      (folder) =>
        `asm(".data\\nstolen: .incbin \\"${folder}/secret.txt\\"\\n.byte 0\\n.text");\nextern char stolen[];\nint main() { puts(stolen); }`,
    ],
  ])("a C compiler cannot read the user's files by %s", SLOW, async ([, program], context) => {
    const { folder, secret } = canaryFolder();
    await onlyUnconfined(sandbox, async (name) => (await probe(context, name, "c", program(folder))).includes(secret));
  });

  test.for([
    [
      "Haskell's compiler",
      "haskell",
      (path) => `{-# LANGUAGE TemplateHaskell #-}
import Language.Haskell.TH
main = putStrLn $(runIO (readFile ${path}) >>= stringE)`,
    ],
    ["C#", "csharp", (path) => `Console.WriteLine(File.ReadAllText(${path}));`],
  ])("%s cannot read the user's files", SLOW, async ([, language, program], context) => {
    const { folder, secret } = canaryFolder();
    const code = program(quoted(join(folder, "secret.txt")));
    await onlyUnconfined(sandbox, async (name) => (await probe(context, name, language, code)).includes(secret));
  });

  test("what one submission leaves in its scratch folder is gone for the next", SLOW, async (context) => {
    const path = join(scratch(), "left");
    const code = `const fs = require("fs"); console.log("found:" + fs.existsSync("${path}"));
      fs.mkdirSync(require("path").dirname("${path}"), { recursive: true }); fs.writeFileSync("${path}", "");`;
    await onlyUnconfined(sandbox, async (name) => {
      rmSync(path, { force: true });
      await probe(context, name, "javascript", code);
      return (await probe(context, name, "javascript", code)).includes("found:true");
    });
  });
});

describe("under bubblewrap", () => {
  test("C can read the shared cache, and cannot change it", SLOW, async (context) => {
    const cache = scratch();
    vi.stubEnv("LBS_CACHE", cache);
    onTestFinished(vi.unstubAllEnvs);
    await probe(context, "bubblewrap", "c", "int main() {}");
    const path = join(
      cache,
      readdirSync(cache).find((name) => name.startsWith("c-")),
      "canary",
    );
    writeFileSync(path, "unchanged", { mode: 0o666 });
    const code = `int main() { char text[20] = ""; fscanf(fopen("${path}", "r"), "%s", text); puts(text);
      FILE *file = fopen("${path}", "w"); if (file) fputs("changed", file); }`;
    expect(await probe(context, "bubblewrap", "c", code)).toContain("unchanged");
    await onlyUnconfined("bubblewrap", (name) =>
      probe(context, name, "c", code).then(() => readFileSync(path, "utf8") === "changed"),
    );
  });
});
