import { expect, it } from "vitest";
import { jsonLines, lbs } from "../cli/lbs.js";
import { serve } from "../handlers/served.js";
import { SLOW } from "../tiers.js";

it("solve --remote prints what solve prints, with no token", SLOW, async () => {
  const { url } = await serve();
  for (const args of [[")()())"], ["(()", "--segment"], ["(()", "--json"], ["(()", "--json", "--segment"], ["(a"]]) {
    expect(await lbs(["solve", ...args, "--remote", url])).toEqual(await lbs(["solve", ...args]));
  }
});

it("judge, history and show work on the server's records", SLOW, async () => {
  const { url, token } = await serve();
  const remote = (...args: string[]) => lbs([...args, "--remote", url], { env: { LBS_TOKEN: token } });
  const files = ["examples/right/two-sweeps.js", "examples/wrong/one-sweep.js"];
  const judged = await remote("judge", ...files, "--json", "--seed", "spring", "--candidate", "ada");
  const reports = jsonLines(judged.stdout);
  const wrong = reports.find(({ file }) => file === files[1]);
  expect(judged.code).toBe(1);
  expect(reports.map(({ verdict }) => verdict).sort()).toEqual(["accepted", "wrong_answer"]);
  expect(wrong).toMatchObject({ seed: "spring", candidate: "ada", verdict: "wrong_answer" });

  expect(
    jsonLines((await remote("history", "--json")).stdout)
      .map(({ id }) => id)
      .sort(),
  ).toEqual(reports.map(({ id }) => id).sort());
  expect(jsonLines((await remote("history", "--json", "--verdict", "wrong_answer")).stdout)).toMatchObject([wrong]);
  expect((await remote("show", wrong.id)).stdout).toContain(wrong.counterexample.input);
  expect(await remote("show", "0123")).toMatchObject({ code: 2, stderr: expect.stringContaining("no record 0123") });
});

it("says what is wrong with the token, the address or the flags", SLOW, async () => {
  const { url, href } = await serve();
  const failed = (cause: string) => ({ code: 2, stderr: expect.stringContaining(cause) });
  const history = (address: string, LBS_TOKEN: string) => lbs(["history", "--remote", address], { env: { LBS_TOKEN } });
  expect(await history(url, "")).toMatchObject(failed("the token is missing: set LBS_TOKEN"));
  expect(await history(url, "guess")).toMatchObject(failed("the token is wrong: set LBS_TOKEN"));
  expect(await history(`${url}/v2`, "guess")).toMatchObject(failed("there is no route /v2/submissions"));
  expect(await history("127.0.0.1", "")).toMatchObject(failed("must start with https://"));
  expect((await history(href, "")).code).toBe(0);
  expect(await lbs(["solve", "()", "--remote", url, "--function", "lbsl"])).toMatchObject(
    failed("cannot be used with"),
  );
});
