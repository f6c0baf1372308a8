import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const files = readdirSync("test", { recursive: true })
  .map((path) => `test/${path.replaceAll("\\", "/")}`)
  .filter((path) => path.endsWith(".test.ts") && !/\/(node_modules|submissions)\//.test(path));

// Loading the judge anew for each file would take longer than most tests, so files share a process. But the
// judge remembers what it finds on the machine, so a file that stubs its surroundings gets a process of its own.
const stubs = (path) => /\bvi\.(stub|mock|doMock|resetModules)/.test(readFileSync(path, "utf8"));

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: "shared", isolate: false, include: files.filter((path) => !stubs(path)) } },
      { extends: true, test: { name: "alone", include: files.filter(stubs) } },
    ],
    setupFiles: ["test/setup.ts"],
    // test/tiers.ts says what each is for.
    tags: ["slow", "matrix", "image", "firefox"].map((name) => ({ name })),
    reporters: ["./test/reporter.js"],
    // The default keeps a core free, which halves a machine of two. Each worker may need a gigabyte.
    maxWorkers: Math.min(availableParallelism(), 8),
    // Tests run real compilers and sandboxes; these bounds only stop a hang.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 120_000 } },
  },
});
