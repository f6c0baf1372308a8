// What a submission's process takes over from the judge's own.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, onTestFinished, test, vi } from "vitest";
import { LBS } from "../../cli/lbs.js";
import { needs } from "../../needs.js";
import { scratch } from "../../scratch.js";
import { SLOW } from "../../tiers.js";
import { probe } from "./canaries.js";

test("with no sandbox it keeps the library path, which Lambda's Node may need", async (context) => {
  needs(context, "/proc/self/environ");
  const libraries = scratch();
  vi.stubEnv("LD_LIBRARY_PATH", libraries);
  onTestFinished(vi.unstubAllEnvs);
  const code = `console.log(require("fs").readFileSync("/proc/self/environ", "utf8"));`;
  expect(await probe(context, "none", "javascript", code)).toContain(`LD_LIBRARY_PATH=${libraries}`);
});

test(
  "under a low hard limit on the stack, an endless recursion is still an error with a line",
  SLOW,
  async (context) => {
    needs(context, "/bin/sh");
    const judge = [process.execPath, LBS, "judge", "test/submissions/runtime_error/endless-recursion.js", "--json"];
    const env = { ...process.env, LBS_DB: `${scratch()}/records.db` };
    const run = promisify(execFile)("/bin/sh", ["-c", 'ulimit -s 8192 && exec "$@"', "sh", ...judge], { env });
    const { stdout } = await run.catch((failed) => failed);
    expect(JSON.parse(stdout).error).toMatchObject({
      message: expect.stringContaining("RangeError"),
      line: expect.any(Number),
    });
  },
);
