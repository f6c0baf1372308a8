import { describe, expect, it, onTestFinished } from "vitest";
import { createClient, createFunctionClient } from "../../client/index.js";
import { lbsl, lbsSpan } from "../../core/index.js";
import { handler } from "../../handlers/lbsl.js";
import { listen } from "../handlers/listen.js";
import { mockLambda, refused } from "../handlers/mock-lambda.js";
import { SLOW } from "../tiers.js";

const strings = (count) =>
  Array.from({ length: count }, (_, n) => n.toString(2).slice(1).replaceAll("0", "(").replaceAll("1", ")"));

/** Each gives a client of the real handler, and the size of every list that was sent. `isThrottled` is asked each time. */
const clients = {
  async HTTP(isThrottled = () => false, options = {}) {
    const sizes = [];
    const { url, stop } = await listen(async ({ url, method }, body, response) => {
      sizes.push(JSON.parse(body).inputs.length);
      if (isThrottled()) return response.writeHead(429).end('{"message":"Too Many Requests"}');
      const answer = await handler({ routeKey: `POST ${url}`, requestContext: { http: { method } }, body });
      response.writeHead(answer.statusCode, answer.headers).end(answer.body);
    });
    onTestFinished(stop);
    return { sizes, solver: createClient({ url, ...options }) };
  },
  async Invoke(isThrottled = () => false, options = {}) {
    const sizes = [];
    const { lambda, stop } = await mockLambda(({ event }) => {
      sizes.push(event.inputs.length);
      return isThrottled() ? refused(429, "TooManyRequestsException") : handler(event);
    });
    onTestFinished(stop);
    return { sizes, solver: createFunctionClient({ name: "lbsl", lambda, ...options }) };
  },
};

describe.each(Object.entries(clients))("by %s", (_, connect) => {
  it("sends 100,000 strings in five requests, and keeps their order", async () => {
    const { solver, sizes } = await connect();
    const inputs = strings(100_000);
    expect((await solver.lbslMany(inputs)).join()).toBe(inputs.map((s) => lbsl(s)).join());
    expect(await solver.lbslMany([])).toEqual([]);
    expect(sizes).toEqual(Array(5).fill(20_000));
  });

  it("splits long strings by their characters", async () => {
    const { solver, sizes } = await connect();
    const inputs = ["()", "(".repeat(4_999_998), ")()", "(".repeat(5_000_000)];
    const spans = inputs.map((s) => lbsSpan(s));
    expect(await solver.lbsMany(inputs)).toEqual(spans.map((span) => ({ ...span, segment: span.length ? "()" : "" })));
    expect(sizes).toEqual([2, 1, 1]);
  });

  it.each([
    ["(é", 400, 'inputs[45000]: stray character "é"'],
    [7, 400, "inputs[45000] must be a string"],
    ["(".repeat(5_000_001), 413, "inputs[45000] may have up to"],
  ])("refuses bad string %# by its index in the whole list, and sends nothing", async (bad, status, words) => {
    const { solver, sizes } = await connect();
    const refusal = { status, index: 45_000, message: expect.stringContaining(words) };
    await expect(solver.lbslMany([...Array(45_000).fill("()"), bad])).rejects.toMatchObject(refusal);
    expect(sizes).toEqual([]);
  });

  it("outwaits a throttle that outlasts its retries, unless the caller set those", SLOW, async () => {
    const opensAt = Date.now() + 3900;
    const isThrottled = () => Date.now() < opensAt;
    const impatient = await connect(isThrottled, { retries: 0 });
    await expect(impatient.solver.lbslMany(["()"])).rejects.toMatchObject({ status: 429 });
    const { solver, sizes } = await connect(isThrottled);
    expect(await solver.lbslMany(["()"])).toEqual([2]);
    expect(sizes.length).toBeLessThan(8);
  });
});
