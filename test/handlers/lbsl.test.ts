import { build } from "esbuild";
import { expect, it } from "vitest";
import { handler } from "../../handlers/lbsl.js";

function inBase64(text: string) {
  const body = Buffer.from(text).toString("base64");
  return { routeKey: "POST /lbsl", requestContext: { http: { method: "POST" } }, body, isBase64Encoded: true };
}

it("decodes a base64 body", async () => {
  expect(await handler(inBase64('{"s": "(())"}'))).toMatchObject({ statusCode: 200, body: '{"length":4}' });
  expect(await handler(inBase64('{"s": "(é"}'))).toMatchObject({ statusCode: 400, body: expect.stringContaining("é") });
});

it("limits a base64 body by its decoded size", async () => {
  expect(await handler(inBase64(JSON.stringify({ s: "()".repeat(2_500_000) })))).toMatchObject({ statusCode: 200 });
  expect(await handler(inBase64(" ".repeat(5_200_000)))).toMatchObject({ statusCode: 413 });
});

it.each([null, undefined, "(()", [], {}, { s: 1 }, { s: "(a" }])("fails a direct Invoke of %j", async (event) => {
  await expect(handler(event)).rejects.toThrow(/^\[400\] /);
});

it("answers a preflight, which serverless-offline never passes on", async () => {
  const event = { routeKey: "OPTIONS /lbs", requestContext: { http: { method: "OPTIONS" } } };
  expect(await handler(event)).toMatchObject({ statusCode: 204, headers: { "Access-Control-Allow-Origin": "*" } });
});

it("keeps the longest answer to a list, and its request, within Lambda's 6 MB", async () => {
  // Each digit of a length, a start and an end counts, so the characters are spent where they buy the most digits.
  const sizes = [...Array(3000).fill(1000), ...Array(17_000).fill(100)];
  const inputs = sizes.map((size) => ")".repeat(10) + "()".repeat(size / 2));
  const even = Array(20_000).fill("()".repeat(125));
  for (const list of [inputs, even]) {
    const event = { routeKey: "POST /lbs", requestContext: { http: { method: "POST" } } };
    const request = { ...event, body: JSON.stringify({ inputs: list }) };
    const answer = await handler(request);
    expect(answer.statusCode).toBe(200);
    expect(Math.max(JSON.stringify(request).length, JSON.stringify(answer).length)).toBeLessThan(6 * 2 ** 20);
  }
});

it("takes a function URL's events and a REST API's, for a user's own stack", async () => {
  const byUrl = (rawPath) => ({ routeKey: "$default", rawPath, requestContext: { http: { method: "GET" } } });
  const queryStringParameters = { s: ")()" };
  const segment = '{"length":2,"start":1,"end":3,"segment":"()"}';
  expect((await handler({ ...byUrl("/"), queryStringParameters })).body).toBe('{"length":2}');
  expect((await handler({ ...byUrl("/v1/lbs"), queryStringParameters })).body).toBe(segment);
  expect(JSON.parse((await handler(byUrl("/health"))).body)).toMatchObject({ status: "ok", only: "solver" });

  const rest = { path: "/lbs", requestContext: {}, headers: null, queryStringParameters: null, body: null };
  expect((await handler({ ...rest, httpMethod: "POST", body: '{"s": ")()"}' })).body).toBe(segment);
  expect((await handler({ ...rest, httpMethod: "GET" })).statusCode).toBe(400);
});

it.each([
  ["lbs-judge", "lbsl"],
  ["lbs-judge/handler", "handler"],
])("bundles %s with nothing of the judge, and no package", async (entry, name) => {
  const stdin = { contents: `export { ${name} } from "${entry}";`, resolveDir: "." };
  const { metafile } = await build({ stdin, bundle: true, platform: "node", write: false, metafile: true });
  const inputs = Object.keys(metafile.inputs);
  expect(inputs).toContain("dist/core/tuned.js");
  expect(inputs.filter((path) => /judge\/|vendor|node_modules/.test(path))).toEqual([]);
});
