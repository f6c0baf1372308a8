import { expect, it, onTestFinished } from "vitest";
import { runRemotely } from "../../../handlers/aws/remote-grading.js";
import { createRunnerHost } from "../../../judge/runners/lambda-host.js";
import { createLocalRunner } from "../../../judge/runners/local.js";
import { stores } from "../../judge/records/stores.js";
import { SLOW } from "../../tiers.js";
import { mockLambda, refused } from "../mock-lambda.js";
import { RIGHT } from "../solutions.js";
import { openInterviews } from "./setup.js";

it("a run waits for a waking or throttled runner and says so, and an invite's runs share a tenant", SLOW, async () => {
  const woken = [];
  const { started, work } = await openInterviews(stores.SQLite, { wakeRunner: async (id) => void woken.push(id) });
  const candidate = await started();
  await candidate.view();
  expect(woken).toEqual([candidate.id]);

  const host = createRunnerHost(createLocalRunner());
  const { language, source } = RIGHT.javascript;
  let id = await candidate.startRun({ language, source });
  const seen = [];
  const { lambda, invocations, stop } = await mockLambda(async ({ event }) => {
    seen.push((await candidate.getRun(id)).waiting);
    if (invocations.length <= 10) return refused(502, "ResourceNotReadyException");
    return invocations.length === 13 ? refused(429, "TooManyRequestsException") : host(event);
  });
  onTestFinished(stop);
  const run = (job, onWaiting) => runRemotely(job, { lambda, functionName: "runner", pausesMs: [1] }, onWaiting);
  await work(id, run);
  expect(seen.slice(0, 2)).toEqual([undefined, true]);
  expect(await candidate.getRun(id)).toMatchObject({
    status: "done",
    results: [{ actual: 4 }, { actual: 4 }, { actual: 0 }],
  });

  id = await candidate.startRun({ language, source: `${source}\n` });
  await work(id, run);
  expect(new Set(invocations.map(({ tenant }) => tenant))).toEqual(new Set([`run-${candidate.id}`]));
});
