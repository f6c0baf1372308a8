// What Invoke's refusals lead to, with the real SDK and a Lambda that refuses on cue.

import { LambdaClient } from "@aws-sdk/client-lambda";
import { expect, it, onTestFinished } from "vitest";
import { gradeRemotely, LAST_POSTPONEMENT_MS } from "../../handlers/aws/remote-grading.js";
import { Postponed } from "../../handlers/queue/job.js";
import { createLambdaRunner } from "../../judge/runners/lambda.js";
import { PAUSES_MS } from "../../judge/runners/lambda-refusals.js";
import { queued } from "../judge/records/stores.js";
import { SLOW } from "../tiers.js";
import { mockLambda, refused, Wire } from "./mock-lambda.js";

const pausesMs = PAUSES_MS.map(() => 0);
const aged = (ms) => ({ ...queued(1), createdAt: new Date(Date.now() - ms).toISOString() });

async function refusing(respond) {
  const { lambda, invocations, stop, url } = await mockLambda(respond);
  onTestFinished(stop);
  return { invocations, stop, url, access: { lambda, functionName: "runner", pausesMs } };
}

function refusingAfterOne(refusal) {
  let calls = 0;
  return refusing(() => (calls++ === 0 ? { available: true, toolchain: "cc", sandbox: "none", notes: [] } : refusal));
}

it.each([
  [502, "InvalidZipFileException"],
  [502, "InvalidSubnetIDException"],
  [502, "InvalidSecurityGroupIDException"],
  [502, "InvalidRuntimeException"],
  [502, "EC2AccessDeniedException"],
  [502, "KMSDisabledException"],
  [409, "RuntimeVersionDeletedException"],
  [409, "CodeArtifactUserFailedException"],
  [404, "ResourceNotFoundException"],
])("%i %s will not pass, so the report names it at once", async (status, name) => {
  const { invocations, access } = await refusing(() => refused(status, name));
  const { verdict, error } = await gradeRemotely(aged(0), access);
  expect([verdict, error?.message, invocations.length]).toEqual(["judge_error", expect.stringContaining(name), 1]);
});

it.each([
  refused(429, "TooManyRequestsException"),
  refused(409, "ResourceConflictException"),
  refused(502, "ENINotReadyException"),
  refused(503, "ServiceUnavailableException"),
  new Wire(502, {}, "<html>Bad Gateway</html>"),
])("$status $headers is postponed, after every pause only if there is work to lose", async (refusal) => {
  const atOnce = await refusing(() => refusal);
  await expect(gradeRemotely(aged(0), atOnce.access)).rejects.toThrow(Postponed);
  expect(atOnce.invocations).toHaveLength(2);

  const { invocations, access } = await refusingAfterOne(refusal);
  const runner = createLambdaRunner({ ...access, tenant: "a" });
  await runner.availability("c");
  await expect(runner.availability("c")).rejects.toThrow("could not be invoked");
  expect(invocations).toHaveLength(1 + pausesMs.length + 1);
});

it("postpones when nothing answers, but not when there are no credentials", async () => {
  const { access, stop, url } = await refusing(() => undefined);
  await stop();
  await expect(gradeRemotely(aged(0), access)).rejects.toThrow(Postponed);
  const lambda = new LambdaClient({ endpoint: url, credentials: () => Promise.reject(new Error("no keys")) });
  expect((await gradeRemotely(aged(0), { ...access, lambda })).error?.message).toContain("no keys");
});

it("names the cause in the record of a submission that was postponed for hours", async () => {
  const { access } = await refusing(() => refused(502, "ResourceNotReadyException"));
  const { verdict, error } = await gradeRemotely(aged(LAST_POSTPONEMENT_MS), access);
  expect([verdict, error?.message]).toEqual(["judge_error", expect.stringContaining("ResourceNotReadyException")]);
});

it("is as patient in a warm grader, past the hundred retries that the SDK would allow", SLOW, async () => {
  const { invocations, access } = await refusingAfterOne(refused(429, "TooManyRequestsException"));
  const runner = createLambdaRunner({ ...access, tenant: "a" });
  await runner.availability("c");
  for (let call = 0; call < 25; call++) await expect(runner.availability("c")).rejects.toThrow("TooManyRequests");
  expect(invocations).toHaveLength(1 + 25 * (pausesMs.length + 1));
});

it("stops pausing when the grader's time is up", async () => {
  const deadline = new AbortController();
  const { access } = await refusing(() => {
    setImmediate(() => deadline.abort());
    return refused(429, "TooManyRequestsException");
  });
  const report = await gradeRemotely(aged(0), { ...access, pausesMs: [3_600_000], signal: deadline.signal });
  expect(report.error?.message).toContain("took longer");
});
