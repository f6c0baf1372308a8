// The built image, as the sandbox and as the runner function.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, onTestFinished, test } from "vitest";
import { imageName } from "../../../judge/container/image.js";
import { grade } from "../../../judge/grading/grade.js";
import { runInputs } from "../../../judge/grading/run-inputs.js";
import { languageIds } from "../../../judge/languages/catalogue.js";
import { createRemoteRunner } from "../../../judge/runners/remote.js";
import { selfTest } from "../../../judge/runners/self-test.js";
import { jsonLines, lbs } from "../../cli/lbs.js";
import { mockRuntimeApi } from "../../handlers/mock-runtime-api.js";
import { scratch } from "../../scratch.js";
import { IMAGE } from "../../tiers.js";
import { graded, outcome, runnerFor, SMALL_SUITE } from "../grading/graded.js";
import { alone, realEngine } from "./engines.js";
import { samplesOf } from "./samples.js";

const quick = { sandbox: "container", suite: SMALL_SUITE, measure: false };

describe("the image", IMAGE, () => {
  test.for(languageIds)("grades a right and a wrong file of %s", async (language, context) => {
    const { right, wrong } = samplesOf(language);
    const report = await graded(context, language, right, quick);
    expect([outcome(report), report.sandbox]).toEqual(["accepted", "container"]);
    expect(report.notes.join()).not.toMatch(/sanitizer/);
    expect(outcome(await graded(context, language, wrong, quick))).toBe("wrong_answer");
  });

  test.for([
    ["go", "func longestValidParentheses(s string) int { return slices.Max([]int{0, 2}) }"],
    ["java", "class Solution { int longestValidParentheses(String s) { return List.of(0, 2).getLast(); } }"],
  ])("has a %s that is new enough", async ([language, source], context) => {
    const suite = { name: "one", cases: [{ input: "()", expected: 2 }] };
    expect(outcome(await graded(context, language, source, { ...quick, suite }))).toBe("accepted");
  });

  test("holds no solution for a candidate's run to print, and still runs the reference", async (context) => {
    const runner = await runnerFor(context, "c", "container");
    const source = `import glob
def longestValidParentheses(s):
    print(*(path for root in ["/app/dist", "/opt/lbs-cache"] for path in glob.glob(root + "/**", recursive=True)
            if any(part in path for part in ["/reference", "/core", "/suites", "/starter.py"])))
    return 0`;
    const { results } = await runInputs({ language: "python", source }, runner, [""]);
    expect(results).toMatchObject([{ output: "/app/dist/judge/languages/python/assets/starter.py\n" }]);
    expect(await selfTest(runner, "c")).toMatchObject({ status: "ok" });
  });

  test("with no bubblewrap or compiler on PATH, gives each file of a round a container of its own", async (context) => {
    const engine = await realEngine(context);
    const { bin, containers } = alone(engine);
    const folder = scratch({ "a.java": samplesOf("java").right, "b.cpp": samplesOf("cpp").wrong });
    const { stdout, code } = await lbs(["judge", "a.java", "b.cpp", "--json"], { env: { PATH: bin }, cwd: folder });
    expect(jsonLines(stdout)).toMatchObject([
      { language: "java", verdict: "accepted", sandbox: "container" },
      { language: "cpp", verdict: "wrong_answer", sandbox: "container" },
    ]);
    expect([code, new Set(containers()).size]).toEqual([1, 2]);
    for (const name of containers()) await expect.poll(() => engine.has(name)).toBe(false);
  });

  test("serves as the runner function, for every language", async (context) => {
    const engine = await realEngine(context);
    const api = await mockRuntimeApi();
    // As Lambda runs it: a user that the image does not know, and nothing writable but /tmp.
    const likeLambda = ["--user=993:990", "--cap-drop=ALL", "--read-only", "--tmpfs=/tmp:exec,mode=1777"];
    const flags = ["--rm", "--pull=never", "--network=host", `--env=AWS_LAMBDA_RUNTIME_API=${api.address}`];
    const instance = spawn(engine.path, ["run", ...flags, ...likeLambda, imageName()], { stdio: "ignore" });
    const exited = once(instance, "exit");
    onTestFinished(() => api.stop().then(() => exited));
    const died = exited.then(([code]) => Promise.reject(new Error(`the instance exited with ${code}`)));
    const runner = createRemoteRunner((call) => Promise.race([api.invoke(call), died]));

    for (const language of languageIds) {
      const submission = { language, file: "solution", candidate: "test", seed: "test", suite: SMALL_SUITE };
      const verdicts = [];
      for (const source of Object.values(samplesOf(language)))
        verdicts.push(outcome(await grade({ ...submission, source }, runner, { measure: false })));
      expect(verdicts, language).toEqual(["accepted", "wrong_answer"]);
    }
  });
});
