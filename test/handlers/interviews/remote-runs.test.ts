import { expect, it, onTestFinished } from "vitest";
import { runRemotely } from "../../../handlers/aws/remote-grading.js";
import { Postponed } from "../../../handlers/queue/job.js";
import { createRunnerHost } from "../../../judge/runners/lambda-host.js";
import { createLocalRunner } from "../../../judge/runners/local.js";
import { stores } from "../../judge/records/stores.js";
import { SLOW } from "../../tiers.js";
import { mockLambda, refused } from "../mock-lambda.js";
import { RIGHT } from "../solutions.js";
import { openInterviews } from "./setup.js";

it("a run that is refused is put back and says so, and an invite's runs share a tenant", SLOW, async () => {
  const woken = [];
  const { started, work } = await openInterviews(stores.SQLite, { wakeRunner: async (id) => void woken.push(id) });
  const candidate = await started();
  await candidate.view();
  expect(woken).toEqual([candidate.id]);

  const host = createRunnerHost(createLocalRunner());
  const { language, source } = RIGHT.javascript;
  let id = await candidate.startRun({ language, source });
  const refusals = { 1: refused(502, "ResourceNotReadyException"), 3: refused(429, "TooManyRequestsException") };
  const { lambda, invocations, stop } = await mockLambda(({ event }) => refusals[invocations.length] ?? host(event));
  onTestFinished(stop);
  const run = (job, onWaiting) => runRemotely(job, { lambda, functionName: "runner" }, onWaiting);
  for (const _ of Object.keys(refusals)) {
    await expect(work(id, run)).rejects.toThrow(Postponed);
    expect(await candidate.getRun(id)).toMatchObject({ status: "queued", waiting: true });
  }
  await work(id, run);
  expect(await candidate.getRun(id)).toMatchObject({
    status: "done",
    results: [{ actual: 4 }, { actual: 4 }, { actual: 0 }],
  });

  id = await candidate.startRun({ language, source: `${source}\n` });
  await work(id, run);
  expect(new Set(invocations.map(({ tenant }) => tenant))).toEqual(new Set([`run-${candidate.id}`]));
});
