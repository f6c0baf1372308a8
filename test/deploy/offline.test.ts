// The stack under serverless-offline: api to grader to runner, with dynalite for the table.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { InvokeCommand, LambdaClient } from "@aws-sdk/client-lambda";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { createClient, createFunctionClient, createInterviewClient } from "../../client/index.js";
import { downloadSuite } from "../../judge/suites/download.js";
import { lbs } from "../cli/lbs.js";
import { abandonInterview, playInterview } from "../handlers/interviews/whole-interview.js";
import { listen } from "../handlers/listen.js";
import { RIGHT, WRONG } from "../handlers/solutions.js";
import { solvesOverHttp } from "../handlers/solving-contract.js";
import { startDynalite } from "../judge/records/dynalite.js";
import { queued } from "../judge/records/stores.js";
import { SLOW } from "../tiers.js";
import { copyProject, SERVERLESS, TOKEN } from "./project.js";

const [http, invoke] = await Promise.all([listen(() => {}), listen(() => {})]);
const lambda = new LambdaClient({ endpoint: invoke.url });
const client = createClient({ url: http.url, token: TOKEN });
let table: Awaited<ReturnType<typeof startDynalite>>;
let project: ReturnType<typeof copyProject>;
let output = "";
let stop = async () => {};

const send = (name: string, event: unknown) =>
  lambda.send(new InvokeCommand({ FunctionName: `lbs-judge-dev-${name}`, Payload: JSON.stringify(event) }));

beforeAll(async () => {
  table = await startDynalite();
  project = copyProject();
  const { cwd } = project;
  // They only held two free ports.
  await Promise.all([http.stop(), invoke.stop()]);
  const endpoints = { AWS_ENDPOINT_URL_LAMBDA: invoke.url, AWS_ENDPOINT_URL_DYNAMODB: table.endpoint };
  const args = [SERVERLESS, "offline", "start", "--httpPort", `${http.port}`, "--lambdaPort", `${invoke.port}`];
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, ...endpoints, LBS_TOKEN: TOKEN } });
  const closed = once(child, "close");
  stop = async () => void (await Promise.all([child.kill("SIGINT"), closed]));
  await new Promise<void>((ready, failed) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        output += chunk;
        if (output.includes("Server ready")) ready();
      });
    }
    closed.then(() => failed(new Error(output)));
  });
});

afterAll(async () => {
  await stop();
  await table.stop();
  project.remove();
});

describe("the lbsl function", SLOW, () => {
  solvesOverHttp((path, init) => fetch(http.url + path, init));

  it("reads a body that the gateway passes in base64", async () => {
    const init = { method: "POST", headers: { "Content-Type": "application/octet-stream" }, body: '{"s": "(())"}' };
    expect(await (await fetch(`${http.url}/lbsl`, init)).json()).toEqual({ length: 4 });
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
      lbs(["solve", s, "--function", "lbs-judge-dev-lbsl"], { env: { AWS_ENDPOINT_URL_LAMBDA: invoke.url } });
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
    const round = await fetch(`${http.url}/rounds?seed=spring`, { headers: { Authorization: `Bearer ${TOKEN}` } });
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
    const env = { LBS_TOKEN: TOKEN, AWS_ENDPOINT_URL_LAMBDA: invoke.url };
    const { stdout } = await lbs(["check", http.url, "--function", "lbs-judge-dev-lbsl", "--languages", "js"], { env });
    expect(stdout).toContain("All 12 checks passed.");
  });

  it("refuses a wrong token, and a language that the zip lacks", async () => {
    await expect(createClient({ url: http.url, token: "guess" }).list()).rejects.toMatchObject({ status: 401 });
    await expect(client.submit({ language: "go", source: "package main" })).rejects.toThrow("runnerImage");
  });

  it("serves the page, the description and a zipped suite", async () => {
    expect(await (await fetch(http.url)).text()).toMatch(/^<!doctype html>/i);
    expect((await (await fetch(`${http.url}/openapi.json`)).json()).paths).toHaveProperty(["/submissions"]);
    const options = { seed: "spring", format: "kattis", count: 8 } as const;
    expect((await client.suite(options)).body).toEqual((await downloadSuite(options)).body);
  });

  it("logged its gradings, and neither source nor token", () => {
    expect(output).toContain('"event":"graded"');
    expect(output).not.toMatch(new RegExp(`${TOKEN}|longestValidParentheses`));
  });
});
