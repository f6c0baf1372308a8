import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { askToolchain } from "../../../judge/languages/ask-toolchain.js";
import { needs } from "../../needs.js";
import { scratch } from "../../scratch.js";

test("a toolchain is asked again only when it or its settings change, or after a while", async (context) => {
  needs(context, "/bin/sh");
  const folder = scratch();
  const [tool, calls] = [join(folder, "tool"), join(folder, "calls")];
  function install(version) {
    writeFileSync(tool, `#!/bin/sh\nprintf x >>${calls}; echo ${version}$TOOL_VERSION`);
    chmodSync(tool, 0o755);
  }
  const ask = async () => [await askToolchain(tool, []), readFileSync(calls, "utf8").length];
  vi.stubEnv("LBS_CACHE", join(folder, "cache"));
  install(1);
  expect([await ask(), await ask()]).toEqual([
    ["1", 1],
    ["1", 1],
  ]);
  install(2);
  expect(await ask()).toEqual(["2", 2]);
  vi.stubEnv("TOOL_VERSION", "b");
  expect(await ask()).toEqual(["2b", 3]);
  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 3_600_000);
  expect(await ask()).toEqual(["2b", 4]);
});
