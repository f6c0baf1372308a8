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
