// The api and grader functions on a mock Lambda that enforces the three quotas of a new AWS account.
import { setTimeout } from "node:timers/promises";
import { onTestFinished, vi } from "vitest";
import { hashToken } from "../../handlers/bearer.js";
import { createRunnerHost } from "../../judge/runners/lambda-host.js";
import { createLocalRunner } from "../../judge/runners/local.js";
import { stores } from "../judge/records/stores.js";
import { TOKEN } from "./app.js";
import { mockLambda, refused, Wire } from "./mock-lambda.js";

const QUOTAS = { executions: 10, tenants: 25, callsPerSecond: 100 };
/** Assumed for an execution of the api function, which makes a few calls to DynamoDB. */
const API_MS = 30;
const THROTTLED = refused(429, "TooManyRequestsException");

export async function newAccount() {
  const running = { api: 0, grader: 0, runner: 0 };
  const seen = {
    mostInBackground: 0,
    mostCallsInASecond: 0,
    mostRunnerCallsInASecond: 0,
    refusals: [],
    runnerCalls: {},
  };
  /** Each tenant's instance, which stays until the test retires it. */
  const tenants = new Map();
  let calls = [];

  /** The quota that forbids one more execution, if any does. An asynchronous event is no call. */
  function refusalOf(name, tenant) {
    calls = calls.filter(({ at }) => at > performance.now() - 1000);
    if (running.api + running.grader + running.runner >= QUOTAS.executions) return "executions";
    if (name !== "grader" && calls.length >= QUOTAS.callsPerSecond) return "callsPerSecond";
    return tenant && !tenants.has(tenant) && tenants.size >= QUOTAS.tenants ? "tenants" : undefined;
  }

  async function execute(name, tenant, work) {
    const quota = refusalOf(name, tenant);
    if (quota) {
      seen.refusals.push({ name, tenant, quota, ...running });
      return THROTTLED;
    }
    if (name !== "grader") calls.push({ name, at: performance.now() });
    seen.mostCallsInASecond = Math.max(seen.mostCallsInASecond, calls.length);
    const runnerCalls = calls.filter((call) => call.name === "runner").length;
    seen.mostRunnerCallsInASecond = Math.max(seen.mostRunnerCallsInASecond, runnerCalls);
    running[name]++;
    seen.mostInBackground = Math.max(seen.mostInBackground, running.grader + running.runner);
    return work().finally(() => running[name]--);
  }

  const [deliveries, wakings] = [[], []];
  async function deliver(event) {
    const context = { getRemainingTimeInMillis: () => 900_000 };
    while ((await execute("grader", undefined, () => grader.handler(event, context))) === THROTTLED)
      await setTimeout(1000);
  }

  // All functions share this one process, and dynalite's work in it would decide how long each execution lasts.
  const { store } = await stores.SQLite();
  vi.doMock("../../handlers/aws/clients.js", async (real) => ({ ...(await real()), connectStore: () => store }));
  const lambda = await mockLambda(({ type, tenant, event }) => {
    if (type === "Event") {
      deliveries.push(deliver(event));
      if (event.wake) wakings.push(deliveries.at(-1));
      return new Wire(202, {}, "");
    }
    return execute("runner", tenant, () => {
      if (!tenants.has(tenant)) tenants.set(tenant, createRunnerHost(createLocalRunner({ sandbox: "none" })));
      seen.runnerCalls[tenant] = (seen.runnerCalls[tenant] ?? 0) + 1;
      return tenants.get(tenant)(event);
    });
  }, QUOTAS.executions);

  const variables = {
    AWS_ENDPOINT_URL_LAMBDA: lambda.url,
    LBS_GRADER: "grader",
    LBS_RUNNER: "runner",
    LBS_LANGUAGES: "javascript",
    LBS_VERSION: "test",
    LBS_THROTTLE: "60",
    LBS_TOKEN_SHA256: hashToken(TOKEN),
  };
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  const log = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  Object.assign(store, { catchUp: async () => {} });
  const [api, grader] = [await import("../../handlers/api.js"), await import("../../handlers/grader.js")];
  onTestFinished(async () => {
    await Promise.all(deliveries);
    await lambda.stop();
    log.mockRestore();
    vi.unstubAllEnvs();
  });

  /** The gateway, which answers 503 when Lambda throttles the function. */
  async function fetch({ pathname, search, host }, { method, headers, body }) {
    const requestContext = { domainName: host, http: { method }, timeEpoch: Date.now() };
    const request = { rawPath: pathname, rawQueryString: search.slice(1), headers: { ...headers, host }, body };
    const event = { version: "2.0", routeKey: "$default", requestContext, ...request };
    const result = await execute("api", undefined, () => setTimeout(API_MS).then(() => api.handler(event)));
    if (result === THROTTLED) return Response.json({ message: "Service Unavailable" }, { status: 503 });
    return new Response(result.body || null, { status: result.statusCode, headers: result.headers });
  }
  const [sweep, wakingsEnded] = [() => api.handler({ sweep: true }), () => Promise.all(wakings)];
  return { fetch, running, seen, tenants, sweep, wakingsEnded };
}
