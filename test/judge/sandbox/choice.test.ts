import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { jsonLines, lbs } from "../../cli/lbs.js";
import { needs } from "../../needs.js";
import { scratch } from "../../scratch.js";
import { SLOW } from "../../tiers.js";

test("with nothing but Node, the embedded sandbox grades, and a compiled language is refused", SLOW, async () => {
  const files = ["examples/wrong/all-pairs.py", "examples/wrong/reads-before-start.c"];
  const { stdout, stderr, code } = await lbs(["judge", ...files, "--json"], { env: { PATH: scratch() } });
  expect(jsonLines(stdout)).toMatchObject([{ sandbox: "embedded", verdict: "wrong_answer", notes: [] }]);
  expect(stderr).toMatch(
    /reads-before-start\.c: no sandbox can run c .*apt-get install bubblewrap gcc.*none as the sandbox \(--sandbox\)/,
  );
  expect(code).toBe(2);
});

test("where the system forbids bwrap, it falls back and says so", SLOW, async (context) => {
  needs(context, "/proc/self/status");
  const bin = scratch({ bwrap: "#!/bin/sh\necho 'bwrap: setting up uid map: Permission denied' >&2\nexit 1\n" });
  chmodSync(join(bin, "bwrap"), 0o755);
  const { stdout } = await lbs(["judge", "examples/wrong/one-sweep.js", "--json"], { env: { PATH: bin } });
  const [report] = jsonLines(stdout);
  expect(report).toMatchObject({ sandbox: "embedded", verdict: "wrong_answer" });
  expect(report.notes[0]).toMatch(/does not let it run \(bwrap: setting up uid map: Permission denied\)/);
});

test("a sandbox that was asked for by name is never replaced", async () => {
  const { stdout, stderr, code } = await lbs(["judge", "examples/right/table.ts", "--sandbox", "bubblewrap"], {
    env: { PATH: scratch() },
  });
  expect([stdout, code]).toEqual(["", 2]);
  expect(stderr).toContain("apt-get install bubblewrap");
});

test("--sandbox none is recorded and noted", async () => {
  const { stdout } = await lbs(["judge", "examples/wrong/one-sweep.js", "--json", "--sandbox", "none"]);
  expect(jsonLines(stdout)).toMatchObject([{ sandbox: "none", notes: [expect.stringContaining("no sandbox")] }]);
});
