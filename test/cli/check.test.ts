// @module-tag slow

import { once } from "node:events";
import { createServer } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { expect, it, onTestFinished, vi } from "vitest";
import { samplesIn } from "../../cli/check/judge-checks.js";
import { lbsl } from "../../core/index.js";
import { handler } from "../../handlers/lbsl.js";
import { runInputs } from "../../judge/grading/run-inputs.js";
import { languageIds } from "../../judge/languages/catalogue.js";
import { sampleSource } from "../../judge/languages/starter.js";
import { createLocalRunner } from "../../judge/runners/local.js";
import { refusalOf } from "../../judge/runners/runner.js";
import { openApp, TOKEN } from "../handlers/app.js";
import { workJob } from "../handlers/jobs.js";
import { mockLambda } from "../handlers/mock-lambda.js";
import { serve } from "../handlers/served.js";
import { reportOn } from "../judge/records/stores.js";
import { skipBecause } from "../needs.js";
import { jsonLines, lbs } from "./lbs.js";

it("passes against lbs serve, and leaves nothing", async () => {
  const { href, client } = await serve();
  const { stdout, code } = await lbs(["check", href, "--languages", "js"]);
  expect(stdout).toMatch(/^ok +[\d.,]+ m?s {2}a looping file in javascript\n[^!]*\nAll \d+ checks passed/m);
  expect([code, (await client.list()).items, (await client.listInvites()).items]).toEqual([0, [], []]);
});

it.for(languageIds)("its looping file in %s builds, and never ends", async (language, context) => {
  const runner = createLocalRunner();
  const refusal = await refusalOf(runner, language);
  if (refusal) skipBecause(context, refusal);
  const [, , [, source]] = samplesIn(language);
  const { error, results } = await runInputs({ language, source, limits: { timeMs: 200 } }, runner, ["()"]);
  expect((error ?? results[0].error)?.verdict).toBe("time_limit_exceeded");
});

const verdictOf = (source) =>
  source === sampleSource("javascript", "reference")
    ? "accepted"
    : source.includes("for (;;)")
      ? "time_limit_exceeded"
      : "wrong_answer";

/** The real app with a grader that knows the check's files, and with one fault. It gives the checks that fail. */
async function failuresWith({
  intercept = () => {},
  verdict = (given) => given,
  answer = lbsl,
  invoke = handler,
  token = TOKEN,
  idle = false,
  isTableGone = false,
}) {
  const worker = {
    grade: async (record) => reportOn(record, verdict(verdictOf(record.submission.source))),
    executeRun: async ({ inputs }) => ({
      results: inputs.map((input) => ({ input, expected: lbsl(input), actual: answer(input), output: "" })),
      notes: [],
    }),
  };
  const { app, store } = await openApp({
    unavailable: async (language) => (language === "javascript" ? undefined : "not here"),
    dispatch: async (kind, id) => idle || workJob(kind, id, { store, ...worker }),
  });
  if (isTableGone) vi.spyOn(store, "waiting").mockRejectedValue(new Error("Requested resource not found"));
  const server = createServer(
    getRequestListener(
      async (request) =>
        (await intercept(`${request.method} ${new URL(request.url).pathname}`, request, app)) ?? app.fetch(request),
    ),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const lambda = await mockLambda(({ event }) => invoke(event));
  onTestFinished(() => lambda.stop().then(() => void server.close()));
  const { stdout, code } = await lbs(
    ["check", `http://127.0.0.1:${server.address().port}`, "--function", "lbsl", "--json", "--wait", "0.2"],
    {
      env: { LBS_TOKEN: token, AWS_ENDPOINT_URL_LAMBDA: lambda.url },
    },
  );
  const failed = jsonLines(stdout).filter(({ ok }) => !ok);
  expect(failed.filter(({ error, advice }) => !error || !advice)).toEqual([]);
  expect(code).toBe(failed.length > 0 ? 1 : 0);
  return failed.map(({ name, error }) => `${name}: ${error}`);
}

const answering = (route, body, status = 200) => ({
  intercept: (asked) => (route.test(asked) ? new Response(body && JSON.stringify(body), { status }) : undefined),
});
const mistaking = (from) => ({ verdict: (given) => (given === from ? "runtime_error" : given) });

it.each([
  ["nothing", {}, []],
  ["another service at the address", answering(/health/, { up: true }), ["/health"]],
  ["a wrong length", answering(/lbsl/, { length: 0 }), ["/lbsl"]],
  ["a wrong segment", answering(/lbs$/, { length: 0, start: 0, end: 0, segment: "" }), ["/lbs "]],
  ["an open private route", answering(/suites/, {}), ["private routes"]],
  ["a wrong token", { token: "a-guess" }, ["the token"]],
  ["a table that is gone", { isTableGone: true }, ["cannot read its records: Error: Requested resource not found"]],
  ["a right file rejected", mistaking("accepted"), ["right file", "interview"]],
  ["a wrong file misjudged", mistaking("wrong_answer"), ["wrong file"]],
  ["a loop misjudged", mistaking("time_limit_exceeded"), ["looping file"]],
  ["a queue that stands still", { idle: true }, ["right file", "wrong file", "looping file", "interview"]],
  ["wrong runs", { answer: () => 1 }, ["interview"]],
  [
    "drafts that are dropped",
    {
      intercept: (asked, { headers }) =>
        asked.startsWith("PUT") && headers.has("Authorization") ? new Response(null, { status: 204 }) : undefined,
    },
    ["interview"],
  ],
  [
    "a deletion that keeps all",
    { intercept: (asked) => (/^DELETE .*\w{16}/.test(asked) ? new Response(null, { status: 204 }) : undefined) },
    ["deleted"],
  ],
  [
    "a wrong function",
    { invoke: () => ({ length: 2, segment: "()" }) },
    ["Invoke gives the spec's length", "Invoke gives the spec's segment"],
  ],
])("finds %s", async (_, fault, names) => {
  expect(await failuresWith(fault)).toEqual(names.map((name) => expect.stringContaining(name)));
});
