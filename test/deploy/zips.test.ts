// @module-tag slow

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { strToU8, unzipSync, zipSync } from "fflate";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { THROTTLED_PATHS } from "../../handlers/aws/gateway.js";
import { readUploads } from "../../judge/folders/read-uploads.js";
import { languageIds } from "../../judge/languages/catalogue.js";
import { sampleSource } from "../../judge/languages/starter.js";
import { KB, MB } from "../../judge/rules/limits.js";
import { FORMAT_NAMES } from "../../judge/suites/format-names.js";
import { mockLambda, Wire } from "../handlers/mock-lambda.js";
import { RIGHT, WRONG } from "../handlers/solutions.js";
import { startDynalite } from "../judge/records/dynalite.js";
import { needs, node24 } from "../needs.js";
import { scratch } from "../scratch.js";
import { arnOf, recorder, refusedBy, statementsOf } from "./iam.js";
import { packaged } from "./packaged.js";
import { TOKEN } from "./project.js";
import { startUnpacked } from "./unpacked.js";

let stack: Awaited<ReturnType<typeof packaged>>;

beforeAll(async () => {
  stack = await packaged();
});

const contents = (name: string) => Object.entries(unzipSync(stack.zips[name]));
const unpackedBytes = (name: string) => contents(name).reduce((sum, [, bytes]) => sum + bytes.length, 0);

/** With the variables that the template gives it. */
function start(context, name: string, more = {}) {
  const { Properties } = stack.resources[`${name[0]?.toUpperCase()}${name.slice(1)}LambdaFunction`];
  expect(Properties).toMatchObject({ Runtime: "nodejs24.x", Handler: `handlers/${name}.handler` });
  return startUnpacked(node24(context), name, stack.zips[name], { ...Properties.Environment?.Variables, ...more });
}

/** What the tests of this file have had each function ask of AWS. */
const recorded = { Api: new Set(), Grader: new Set() };

/** The three zips, with a table and a mock of Lambda between them. */
async function startStack(context) {
  const runner = start(context, "runner");
  const table = await startDynalite();
  const lambda = await mockLambda(({ type, event }) => (type === "Event" ? new Wire(202, {}, "") : runner(event)));
  onTestFinished(async () => void (await Promise.all([table.stop(), lambda.stop()])));
  async function startRecorded(name) {
    const { url, stop } = await recorder(recorded[name], { table: table.endpoint, lambda: lambda.url });
    onTestFinished(stop);
    return start(context, name.toLowerCase(), { AWS_ENDPOINT_URL: url });
  }
  const [api, grader] = [await startRecorded("Api"), await startRecorded("Grader")];
  return { api, grader, lambda };
}

function httpEvent(method: string, target: string, body?: object) {
  const [rawPath, rawQueryString = ""] = target.split("?");
  const routeKey = THROTTLED_PATHS.includes(rawPath) ? `${method} ${rawPath}` : "$default";
  const requestContext = { domainName: "judge.example", http: { method } };
  const sent = { headers: { authorization: `Bearer ${TOKEN}` }, body: JSON.stringify(body) };
  return { version: "2.0", routeKey, rawPath, rawQueryString, requestContext, ...sent };
}

it.each(["lbsl", "api", "grader", "runner"])("%s is within Lambda's sizes, and holds no native code", (name) => {
  expect(stack.zips[name].length).toBeLessThan(50 * MB);
  expect(unpackedBytes(name)).toBeLessThan(250 * MB);
  const native = /^(7f454c46|cffaedfe|cafebabe|4d5a)/;
  expect(contents(name).filter(([, bytes]) => native.test(Buffer.from(bytes.slice(0, 4)).toString("hex")))).toEqual([]);
});

it("keeps lbsl under 50 KB, and the AWS SDK out of it and the runner", () => {
  const hasSdk = (name: string) =>
    contents(name).some(([, bytes]) => /@aws-sdk|smithy/.test(Buffer.from(bytes).toString()));
  expect(unpackedBytes("lbsl")).toBeLessThan(50 * KB);
  expect(["lbsl", "runner", "grader"].map(hasSdk)).toEqual([false, false, true]);
});

it("runs lbsl from its zip", async (context) => {
  const lbsl = start(context, "lbsl");
  expect(await lbsl({ s: ")()())" })).toEqual({ length: 4 });
  expect(await lbsl(httpEvent("POST", "/lbsl", { s: "(()" }))).toMatchObject({ statusCode: 200, body: '{"length":2}' });
});

it("serves the page and every suite format from the api's zip", async (context) => {
  const api = start(context, "api");
  for (const path of [
    "/",
    "/interview.html",
    "/openapi.json",
    ...FORMAT_NAMES.map((format) => `/suites?seed=a&count=9&format=${format}`),
  ]) {
    expect(await api(httpEvent("GET", path)), path).toMatchObject({ statusCode: 200 });
  }
});

const usesLodash = { language: "javascript", source: "const longestValidParentheses = (s) => _.size(s);" };

it.for([
  ["Python", RIGHT.python, { verdict: "accepted", toolchain: expect.stringMatching(/^Pyodide .* on Node 24\./) }],
  ["wrong Python", WRONG.python, { verdict: "wrong_answer", counterexample: { repeats: "alone" } }],
  ["TypeScript", RIGHT.typescript, { verdict: "accepted", toolchain: expect.stringContaining("Node 24.") }],
  ["JavaScript with lodash", usesLodash, { verdict: "wrong_answer", counterexample: { actual: 1 } }],
])("grades %s through the zips of api, grader and runner", async ([, solution, expected], context) => {
  const { api, grader, lambda } = await startStack(context);

  const { id } = JSON.parse((await api(httpEvent("POST", "/submissions", solution))).body);
  expect(lambda.invocations).toMatchObject([{ name: "lbs-judge-dev-grader", type: "Event", event: { id } }]);
  await grader({ id });
  expect(lambda.invocations[1]).toMatchObject({ name: "lbs-judge-dev-runner", tenant: id });
  const { report } = JSON.parse((await api(httpEvent("GET", `/submissions/${id}`))).body);
  expect(report.error).toBeUndefined();
  expect(report).toMatchObject({ ...expected, sandbox: "none" });
});

it("holds an interview through the zips, in which a run can print no solution of ours", async (context) => {
  const { api, grader, lambda } = await startStack(context);
  const ask = async (token, ...request) => {
    const event = { ...httpEvent(...request), headers: { authorization: `Bearer ${token}`, host: "judge.example" } };
    return JSON.parse((await api(event)).body);
  };

  const {
    url,
    token,
    id: invite,
  } = await ask(TOKEN, "POST", "/invites", { candidate: "candidate-a", seed: "the-seed" });
  expect(url).toBe(`https://judge.example/interview.html#token=${token}`);
  const { starters } = await ask(token, "POST", "/interview/start", {});
  const { id } = await ask(token, "POST", "/interview/runs", { language: "javascript", source: starters.javascript });
  await grader({ run: id });
  expect((await ask(token, "GET", `/interview/runs/${id}`)).results).toHaveLength(3);
  expect(await api(httpEvent("GET", "/rounds?seed=the-seed"))).toMatchObject({ statusCode: 200 });

  // A run is unconfined inside its instance, so it can read what it was sent and all that the zip holds.
  const sent = lambda.invocations.filter(({ name }) => name?.endsWith("runner"));
  expect(new Set(sent.map(({ tenant }) => tenant))).toEqual(new Set([`run-${invite}`]));
  expect(JSON.stringify(sent)).not.toMatch(/the-seed|candidate-a|reference/);
  const solutions = (name) =>
    contents(name)
      .filter(
        ([path, bytes]) => /assets\/reference\./.test(path) || /function lbsl\d*\(/.test(Buffer.from(bytes).toString()),
      )
      .map(([path]) => path);
  expect(solutions("grader")).toEqual(
    expect.arrayContaining(["handlers/grader.cjs", "judge/languages/python/assets/reference.py"]),
  );
  expect(solutions("runner")).toEqual([]);
});

it("reads uploads in the api's zip, in any language", async (context) => {
  const api = start(context, "api");
  const files = languageIds.map((id) => ({ path: `${id}.txt`, base64: btoa(sampleSource(id, "starter")) }));
  const bytes = zipSync({ "write-up.md": strToU8(`Mine:\n\n\`\`\`python\n${RIGHT.python.source}\`\`\`\n`) });
  files.push({ path: "round.zip", base64: Buffer.from(bytes).toString("base64") });
  const { entrants } = JSON.parse((await api(httpEvent("POST", "/uploads", { files }))).body);
  const here = await readUploads(files.map(({ path, base64 }) => ({ path, bytes: Buffer.from(base64, "base64") })));
  expect([entrants.length, entrants]).toEqual([files.length, here.entrants]);
});

it("IAM allows every call that was made, grants no action that was not, and lets the runner do nothing", async (context) => {
  const { api, grader } = await startStack(context);
  const ask = async (token, ...request) => {
    const { body, statusCode } = await api({
      ...httpEvent(...request),
      headers: { authorization: `Bearer ${token}`, host: "judge.example" },
    });
    expect(statusCode, body).toBeLessThan(300);
    return body && JSON.parse(body);
  };
  const { id, token } = await ask(TOKEN, "POST", "/invites", { candidate: "candidate-a" });
  const { starters } = await ask(token, "POST", "/interview/start", {});
  await ask(token, "POST", "/interview/submit", { language: "javascript", source: starters.javascript });
  await api({ sweep: true });
  await grader({ wake: id });
  await grader({ id });
  await ask(TOKEN, "PATCH", `/invites/${id}`, { candidate: "candidate-b" });
  await ask(TOKEN, "GET", "/submissions?name=b");
  await ask(TOKEN, "DELETE", `/invites/${id}`);

  const everyCall = [];
  for (const name of ["Lbsl", "Api", "Grader"]) {
    // Lambda itself writes a function's log, under the function's role.
    const stream = arnOf("logs", `log-group:/aws/lambda/lbs-judge-dev-${name.toLowerCase()}:log-stream:one`);
    const logging = ["CreateLogStream", "PutLogEvents"].map((action) => ({
      action: `logs:${action}`,
      resource: stream,
    }));
    const calls = [...logging, ...[...(recorded[name] ?? [])].map((call) => JSON.parse(call))];
    const statements = statementsOf(stack.resources, name);
    expect(await refusedBy(statements, calls), name).toEqual([]);
    // Without any one action, a call is refused: so each is needed, and this test would miss none.
    for (const action of statements.flatMap(({ Action }) => Action)) {
      const without = statements.map((one) => ({ ...one, Action: one.Action.filter((other) => other !== action) }));
      const refused = await refusedBy(
        without.filter(({ Action }) => Action.length > 0),
        calls,
      );
      expect(new Set(refused.map((call) => call.action)), `${name} without ${action}`).toEqual(new Set([action]));
    }
    everyCall.push(...calls);
  }

  const runner = statementsOf(stack.resources, "Runner");
  const network = runner[0].Action.map((action) => ({
    action,
    resource: action.includes("Describe") ? "*" : arnOf("ec2", "network-interface/eni-1"),
  }));
  const fromItsCode = { "lambda:SourceFunctionArn": arnOf("lambda", "function:lbs-judge-dev-runner") };
  expect(await refusedBy(runner, network)).toEqual([]);
  expect(await refusedBy(runner, [...network, ...everyCall], fromItsCode)).toEqual([...network, ...everyCall]);
});

it("builds the page afresh", () => {
  const page = unzipSync(stack.zips.api)["judge/reports/assets/page.html"];
  expect(Buffer.from(page).toString()).toMatch(/^<!doctype html>/i);
});

it("lets Lambda's user read every file, though they were packaged under umask 077", (context) => {
  needs(context, "unzip");
  const folder = scratch(stack.zips);
  for (const name of Object.keys(stack.zips)) {
    const modes = execFileSync("unzip", ["-Z", join(folder, name)], { encoding: "utf8" }).match(/^[-d]\S{9}/gm);
    expect(modes).toEqual(contents(name).map(() => "-rw-r--r--"));
  }
});
