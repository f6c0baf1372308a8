// The grader's side and the runner's, with the real SDK between them and a Lambda that fails on cue.

import { expect, it, onTestFinished } from "vitest";
import { gradeRemotely } from "../../handlers/aws/remote-grading.js";
import { Postponed } from "../../handlers/queue/job.js";
import { DEFAULT_LIMITS, KEPT_MESSAGE_LENGTH, MB } from "../../judge/rules/limits.js";
import { createLambdaRunner } from "../../judge/runners/lambda.js";
import { createRunnerHost } from "../../judge/runners/lambda-host.js";
import { createLocalRunner } from "../../judge/runners/local.js";
import { queued, stores } from "../judge/records/stores.js";
import { firstQuick, SLOW } from "../tiers.js";
import { workJob } from "./jobs.js";
import { functionError, mockLambda, refused, Wire } from "./mock-lambda.js";
import { RIGHT, WRONG } from "./solutions.js";

const newInstance = () => createRunnerHost(createLocalRunner({ sandbox: "none" }));
const CRASH = functionError("Runtime.ExitError", "Runtime exited with error: signal: killed");
const THROTTLE = refused(429, "TooManyRequestsException");

/** `interfere` may answer a call in the runner's place. It is given the call, and how many came before. */
async function setUp(interfere, solution = WRONG.javascript) {
  const { store } = await stores.DynamoDB();
  const record = { ...queued(1, solution), createdAt: new Date().toISOString() };
  await store.add(record);
  const host = newInstance();
  let calls = 0;
  const { lambda, invocations, stop } = await mockLambda(({ event }) => interfere(event, calls++) ?? host(event));
  onTestFinished(stop);
  const deliver = (signal?: AbortSignal) => {
    const grade = (it) => gradeRemotely(it, { lambda, functionName: "runner", signal, pausesMs: [0] });
    return workJob("grading", record.id, { store, log: () => {}, leaseMs: 3_600_000, grade });
  };
  const stored = () => store.get(record.id);
  const report = (signal?: AbortSignal) => deliver(signal).then(async () => (await stored())?.report);
  return { id: record.id, invocations, deliver, stored, report };
}

it("grades with the submission's id as tenant, and sends no expected answer", SLOW, async () => {
  const { id, invocations, report } = await setUp(() => undefined, RIGHT.javascript);
  expect(await report()).toMatchObject({ id, verdict: "accepted" });
  expect(new Set(invocations.map(({ name, tenant }) => `${name} ${tenant}`))).toEqual(new Set([`runner ${id}`]));
  expect(JSON.stringify(invocations).includes('"expected"')).toBe(false);
  expect(invocations.at(-1)?.event.action).toBe("close");
});

it.each([
  ["one throttle", (_, n) => (n === 1 ? THROTTLE : undefined)],
  ["one crash", (_, n) => (n === 1 ? CRASH : undefined)],
  ["a failure to close", ({ action }) => (action === "close" ? THROTTLE : undefined)],
])("reaches the candidate's own verdict despite %s", SLOW, async (_, interfere) => {
  const { report } = await setUp(interfere);
  expect(await report()).toMatchObject({ verdict: "wrong_answer", counterexample: { repeats: "alone" } });
});

it.each([
  THROTTLE,
  refused(409, "ResourceConflictException"),
  refused(502, "ResourceNotReadyException"),
  refused(500, "ServiceException"),
])("puts a submission back while Lambda answers $status, and grades it afterwards", SLOW, async (refusal) => {
  let failing = true;
  const { deliver, stored, report } = await setUp((_, n) => (failing && n > 0 ? refusal : undefined));
  await expect(deliver()).rejects.toThrow(Postponed);
  expect((await stored())?.status).toBe("queued");
  failing = false;
  expect((await report())?.verdict).toBe("wrong_answer");
});

const result = { answers: [], output: "", memoryBytes: 0, notes: [] };
const answering = (value, ns) => (inputs) => ({ ...result, answers: inputs.map(() => ({ value, ns })) });

firstQuick([
  ["keeps crashing", () => CRASH, "signal: killed"],
  ["may not be invoked", () => refused(403, "AccessDeniedException"), "could not be invoked"],
  ["is cut off by Lambda", () => functionError("Function.ResponseSizeTooLarge", "too large"), "ResponseSizeTooLarge"],
  ["sends too much", () => ({ ...result, output: "x".repeat(6 * MB) }), "too large"],
  ["sends no JSON", () => new Wire(200, {}, "accepted"), "not valid"],
  ["sends a verdict", () => ({ verdict: "accepted" }), "not valid, at answers"],
  ["leaves inputs unanswered", () => result, "not valid, at answers"],
  ["answers more than was asked", (inputs) => answering(0, 1)([...inputs, ""]), "not valid, at answers"],
  ["blames no input", (inputs) => ({ ...answering(0, 1)(inputs), fault: { code: "time_limit" } }), "not valid"],
  ["makes up a fault", () => ({ ...result, fault: { kind: "accepted", message: "" } }), "not valid, at fault.code"],
  ["makes up a time", answering(0, -1), "not valid, at answers.0.ns"],
])("records a judge_error if the runner %s", async ([_, reply, cause]) => {
  const { report } = await setUp(({ request }) => request && reply(request.inputs), RIGHT.javascript);
  expect(await report()).toMatchObject({ verdict: "judge_error", error: { message: expect.stringContaining(cause) } });
});

it("gives no pass for well-formed lies", SLOW, async () => {
  const { report } = await setUp(
    ({ request }) => request && { ...answering(0, 1)(request.inputs), verdict: "accepted" },
  );
  expect((await report())?.verdict).toBe("wrong_answer");
});

it("clips a forged reply's text, so that the report fits its record", async () => {
  const long = "x".repeat(100_000);
  const setup = { toolchain: long, sandbox: long, notes: Array(40).fill(long), verdict: "accepted", id: "other" };
  const { id, report } = await setUp(() => ({
    status: "failed",
    setup,
    fault: { code: "does_not_compile", detail: long },
  }));
  const stored = await report();
  expect(stored).toMatchObject({ id, verdict: "compile_error" });
  expect(JSON.stringify(stored).length).toBeLessThan(5 * KEPT_MESSAGE_LENGTH);
});

it("records a judge_error when the grader's own time runs out", async () => {
  const deadline = new AbortController();
  const { report } = await setUp(() => new Promise(() => deadline.abort()));
  expect(await report(deadline.signal)).toMatchObject({ error: { message: expect.stringContaining("took longer") } });
});

it("goes on in the same process, but never in one that missed a call to another instance", SLOW, async () => {
  const instances = [newInstance(), newInstance()] as const;
  let serving: 0 | 1 = 0;
  const { lambda, stop } = await mockLambda(({ event }) => instances[serving](event));
  onTestFinished(stop);
  const runner = createLambdaRunner({ lambda, functionName: "runner", tenant: "a" });
  const source = "let calls = 0; function longestValidParentheses(s) { return ++calls; }";
  expect(await runner.availability("javascript")).toMatchObject({ available: true, sandbox: "none" });
  const { program } = await runner.open({ language: "javascript", source, limits: DEFAULT_LIMITS });
  const counts: unknown[] = [];
  for (serving of [0, 0, 1, 1, 0, 0] as const) {
    counts.push((await program.run({ build: "timed", inputs: [""] })).answers[0].value);
  }
  for (serving of [0, 1] as const) await program.close();
  expect(counts).toEqual([1, 2, 1, 2, 1, 2]);
});
