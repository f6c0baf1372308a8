// The stack under serverless-offline: api to grader to runner, with dynalite for the table.

import { InvokeCommand, LambdaClient } from "@aws-sdk/client-lambda";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { createClient, createFunctionClient, createInterviewClient } from "../../client/index.js";
import { downloadSuite } from "../../judge/suites/download.js";
import { lbs } from "../cli/lbs.js";
import { abandonInterview, playInterview } from "../handlers/interviews/whole-interview.js";
import { RIGHT, WRONG } from "../handlers/solutions.js";
import { solvesOverHttp } from "../handlers/solving-contract.js";
import { startDynalite } from "../judge/records/dynalite.js";
import { queued } from "../judge/records/stores.js";
import { SLOW } from "../tiers.js";
import { startOffline } from "./offline.js";
import { TOKEN } from "./project.js";

let table: Awaited<ReturnType<typeof startDynalite>>;
let stack: Awaited<ReturnType<typeof startOffline>>;
let lambda: LambdaClient;
let client: ReturnType<typeof createClient>;

const send = (name: string, event: unknown) =>
  lambda.send(new InvokeCommand({ FunctionName: `lbs-judge-dev-${name}`, Payload: JSON.stringify(event) }));

beforeAll(async () => {
  table = await startDynalite();
  stack = await startOffline({ AWS_ENDPOINT_URL_DYNAMODB: table.endpoint, LBS_TOKEN: TOKEN });
  lambda = new LambdaClient({ endpoint: stack.invoke });
  client = createClient({ url: stack.http, token: TOKEN });
});

afterAll(async () => {
  await stack.stop();
  await table.stop();
});

describe("the lbsl function", SLOW, () => {
  solvesOverHttp((path, init) => fetch(stack.http + path, init));

  it("reads a body that the gateway passes in base64", async () => {
    const init = { method: "POST", headers: { "Content-Type": "application/octet-stream" }, body: '{"s": "(())"}' };
    expect(await (await fetch(`${stack.http}/lbsl`, init)).json()).toEqual({ length: 4 });
  });

  it("answers a direct Invoke, and fails a bad one", async () => {
    expect(JSON.parse((await send("lbsl", { s: "(()" })).Payload?.transformToString() ?? "")).toEqual({ length: 2 });
    const { FunctionError, Payload } = await send("lbsl", { s: 4 });
    expect([FunctionError, Payload?.transformToString()]).toEqual(["Unhandled", expect.stringContaining("[400] ")]);
  });

  it("answers the client and lbs solve --function", async () => {
    const solver = createFunctionClient({ name: "lbs-judge-dev-lbsl", lambda });
    expect(await solver.lbsl("()".repeat(2_500_000))).toBe(5_000_000);
    expect(await solver.lbs("(()")).toEqual({ length: 2, start: 1, end: 3, segment: "()" });
    const solve = (s: string) =>
      lbs(["solve", s, "--function", "lbs-judge-dev-lbsl"], { env: { AWS_ENDPOINT_URL_LAMBDA: stack.invoke } });
    expect(await solve(")()())")).toEqual({ code: 0, stdout: "4\n", stderr: "" });
    expect(await solve("(a")).toEqual(await lbs(["solve", "(a"]));
  });
});

describe("the judge", SLOW, () => {
  it.each([
    ["accepted", RIGHT.javascript],
    ["accepted", RIGHT.typescript],
    ["accepted", RIGHT.python],
    ["wrong_answer", WRONG.javascript],
    ["wrong_answer", WRONG.python],
  ])("gives %s to submission %#, in a sandbox since this is no microVM", async (verdict, solution) => {
    const candidate = `${verdict} in ${solution.language}`;
    const report = await client.grade({ ...solution, candidate });
    expect(report.error).toBeUndefined();
    expect(report).toMatchObject({ verdict, seed: "spring", sandbox: expect.stringMatching(/bubblewrap|embedded/) });
    expect((await client.list({ candidate })).items).toMatchObject([{ id: report.id, report }]);
    expect((await table.store.get(report.id))?.submission.source).toBe(solution.source);
  });

  it("changes nothing for a duplicate event", async () => {
    const report = await client.grade(WRONG.javascript);
    expect((await send("grader", { id: report.id })).FunctionError).toBeUndefined();
    expect((await client.get(report.id))?.report).toEqual(report);
  });

  it("grades a submission whose hand-over was lost, at the next sweep", async () => {
    const record = { ...queued(1, WRONG.javascript), createdAt: new Date(Date.now() - 120_000).toISOString() };
    await table.store.add(record);
    await send("api", { sweep: true });
    expect((await client.wait(record.id)).verdict).toBe("wrong_answer");
  });

  it("holds a whole interview, and ranks it as a round", { timeout: 300_000 }, async () => {
    await playInterview(client);
    const round = await fetch(`${stack.http}/rounds?seed=spring`, { headers: { Authorization: `Bearer ${TOKEN}` } });
    expect(await round.text()).toContain("Run 3, in JavaScript");
  });

  it("submits an abandoned interview at the next sweep, and deletes it", async () => {
    await abandonInterview(client, table.store, () => send("api", { sweep: true }));
  });

  it("adds time, makes a new link, reopens and deletes", async () => {
    const { id, url } = await client.invite({ candidate: "candidate-c", minutes: 10 });
    await createInterviewClient({ url }).start();
    expect((await client.amendInvite(id, { addMinutes: 5, note: "kept" })).minutes).toBe(15);
    const candidate = createInterviewClient(await client.relink(id));
    await expect(createInterviewClient({ url }).view()).rejects.toMatchObject({ status: 401 });
    const { language, source } = WRONG.javascript;
    await candidate.submit({ language, source });
    await client.wait(id);
    expect(new TextDecoder().decode((await client.reportFile(id)).body)).toMatch(/kept.*id="playback"/s);
    await client.amendInvite(id, { addMinutes: 5 });
    expect(await candidate.view()).toMatchObject({ status: "started", draft: { source } });
    await client.deleteInvite(id);
    await expect(candidate.view()).rejects.toMatchObject({ status: 401 });
  });

  it("passes lbs check", async () => {
    const env = { LBS_TOKEN: TOKEN, AWS_ENDPOINT_URL_LAMBDA: stack.invoke };
    const { stdout } = await lbs(["check", stack.http, "--function", "lbs-judge-dev-lbsl", "--languages", "js"], {
      env,
    });
    expect(stdout).toContain("This stack can carry 20 candidates at once.");
    expect(stdout).toContain("All 13 checks passed.");
  });

  it("refuses a wrong token, and a language that the zip lacks", async () => {
    await expect(createClient({ url: stack.http, token: "guess" }).list()).rejects.toMatchObject({ status: 401 });
    await expect(client.submit({ language: "go", source: "package main" })).rejects.toThrow("runnerImage");
  });

  it("serves the page, the description and a zipped suite", async () => {
    expect(await (await fetch(stack.http)).text()).toMatch(/^<!doctype html>/i);
    expect((await (await fetch(`${stack.http}/openapi.json`)).json()).paths).toHaveProperty(["/submissions"]);
    const options = { seed: "spring", format: "kattis", count: 8 } as const;
    expect((await client.suite(options)).body).toEqual((await downloadSuite(options)).body);
  });

  it("logged its gradings, and neither source nor token", () => {
    expect(stack.output()).toContain('"event":"graded"');
    expect(stack.output()).not.toMatch(new RegExp(`${TOKEN}|longestValidParentheses`));
  });
});

it("builds a submission with its other files, and refuses a path that leaves their folder", SLOW, async () => {
  const source = 'const { half } = require("./lib/half");\nconst longestValidParentheses = (s) => half(s);';
  const other = { path: "lib/half.js", source: "exports.half = (s) => s.length >> 1;" };
  const report = await client.grade({ language: "javascript", source, files: [other] });
  expect(report).toMatchObject({ verdict: "wrong_answer", files: [other.path] });
  const escaping = client.submit({ language: "javascript", source, files: [{ ...other, path: "../harness.mjs" }] });
  await expect(escaping).rejects.toMatchObject({ status: 400 });
});
