// What a stranger can make the stack send.
import { readFileSync } from "node:fs";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { handle } from "hono/aws-lambda";
import { afterEach, expect, it, vi } from "vitest";
import { parse } from "yaml";
import { behindGateway, THROTTLED_PATHS } from "../../handlers/aws/gateway.js";
import { hashToken } from "../../handlers/bearer.js";
import { handler } from "../../handlers/lbsl.js";
import { createRandom } from "../../judge/cases/random.js";
import { openApp, TOKEN } from "./app.js";

afterEach(() => void vi.unstubAllEnvs());

function event(routeKey, method, rawPath, headers = {}, s = undefined) {
  const requestContext = { domainName: "judge.example", http: { method } };
  return { version: "2.0", routeKey, rawPath, requestContext, headers, body: s && JSON.stringify({ s }) };
}
const solve = (s, headers) => handler(event("POST /lbs", "POST", "/lbs", headers, s));

it("sends the page compressed, as the caller allows, and not at all to one that has it", async () => {
  const { app } = await openApp();
  const plain = await app.request("/", { headers: { "Accept-Encoding": "gzip;q=0, deflate" } });
  const page = await plain.text();
  expect(page).toMatch(/^<!doctype html>/i);
  for (const [asked, coding, unpack] of [
    ["gzip, br", "br", brotliDecompressSync],
    ["br; q=0.0, GZIP;q=0.5", "gzip", gunzipSync],
  ]) {
    const { body, headers } = await handle(app)(event("GET /", "GET", "/", { "accept-encoding": asked }));
    const bytes = Buffer.from(body, "base64");
    expect([headers["content-encoding"], headers.vary]).toEqual([coding, "Accept-Encoding"]);
    expect([unpack(bytes).toString() === page, bytes.length < page.length / 2]).toEqual([true, true]);
  }
  const again = (tag) => app.request("/", { headers: { "If-None-Match": tag } });
  const kept = await again(`"older", ${plain.headers.get("ETag")}`);
  expect([kept.status, await kept.text(), (await again('"older"')).status]).toEqual([304, "", 200]);
});

it("compresses a long segment to under a fifth, for a caller that allows it", async () => {
  const random = createRandom("walk");
  const walk = Array.from({ length: 100_000 }, () => "()"[random.int(0, 1)]).join("");
  const s = `${"(".repeat(2000)}${walk}${")".repeat(2000)}`;
  const [plain, packed] = [await solve(s), await solve(s, { "accept-encoding": "gzip, deflate" })];
  const bytes = Buffer.from(packed.body, "base64");
  expect(packed).toMatchObject({ isBase64Encoded: true, headers: { "Content-Encoding": "gzip" } });
  expect(gunzipSync(bytes).toString()).toBe(plain.body);
  expect(bytes.length).toBeLessThan(plain.body.length / 5);
});

it("puts the solver behind the token where the deployment asks, but for a direct Invoke", async () => {
  vi.stubEnv("LBS_TOKEN_SHA256", hashToken(TOKEN));
  const sent = [undefined, "Bearer guess", `Bearer ${TOKEN}`];
  const answers = await Promise.all(sent.map((authorization) => solve("()", { authorization })));
  expect(answers.map(({ statusCode }) => statusCode)).toEqual([401, 401, 200]);
  expect(await handler({ s: "()" })).toEqual({ length: 2 });
});

/** As AWS sends it: the path is decoded. Whether the gateway routes before decoding is not known, so here it does. */
function fromGateway(method, target, s = undefined) {
  const hasRoute = THROTTLED_PATHS.includes(target) && (method === "GET" || (method === "POST" && /lbs/.test(target)));
  return event(hasRoute ? `${method} ${target}` : "$default", method, decodeURIComponent(target), {}, s);
}

it.each([
  ["POST", "/lb%73", 404],
  ["POST", "/lb%2573", 404],
  ["POST", "/lbs%3F", 404],
  ["GET", "/interview.htm%6c", 404],
  ["GET", "/interview.htm%256c", 404],
  ["GET", "/interview.html%23", 404],
  ["GET", "/interview.html%3Fa", 404],
  ["GET", "/inter%09view.html", 404],
  ["GET", "/a%5C..%5Cinterview.html", 404],
  ["GET", "/openapi%2Ejson", 404],
  ["GET", "/./", 404],
  ["GET", "/openapi.json", 200],
  ["GET", "/interview.html", 200],
  ["HEAD", "/", 200],
  ["PUT", "/lbs", 405],
  ["GET", "/submissions", 401],
])(
  "lets no other spelling of an open route past its throttle and its token: %s %s is a %i",
  async (method, target, status) => {
    const respond = behindGateway((await openApp()).app);
    expect((await respond(fromGateway(method, target, method === "POST" ? "()" : undefined))).statusCode).toBe(status);
  },
);

it.each([
  ["/interview.html%23token=abc", "./interview.html#token=abc"],
  ["/interview.html%2523token%253Dabc", "./interview.html#token=abc"],
  ["/%23token%3Dabc", "./#token=abc"],
])("mends the link %s, though the gateway has decoded it", async (target, location) => {
  const respond = behindGateway((await openApp()).app);
  expect(await respond(fromGateway("GET", target))).toMatchObject({ statusCode: 302, headers: { location } });
});

it("guards exactly the paths that have routes of their own", () => {
  const { functions } = parse(readFileSync("serverless.yml", "utf8"), { logLevel: "silent" });
  const routes = Object.values(functions).flatMap(({ events = [] }) => events.map(({ httpApi }) => httpApi));
  expect(new Set(routes.flatMap((route) => route?.split(" ")[1] ?? []))).toEqual(new Set(THROTTLED_PATHS));
});
