import { readFileSync } from "node:fs";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { routes } from "../../client/api/routes.js";
import { createThrottle } from "../../handlers/app/throttle.js";
import { downloadSuite } from "../../judge/suites/download.js";
import { answerOf, openApp, TOKEN } from "./app.js";
import { solvesOverHttp } from "./solving-contract.js";

const GUARDED = [
  ["POST", "/submissions"],
  ["GET", "/submissions"],
  ["GET", "/submissions/0123"],
  ["GET", "/suites?seed=a"],
];

describe("with no token at all", () => {
  solvesOverHttp(async (path, init) => (await openApp({ tokenHash: undefined })).app.request(path, init));

  it.each(GUARDED)("%s %s is closed to everyone", async (method, path) => {
    const { app } = await openApp({ tokenHash: undefined });
    for (const Authorization of ["", "Bearer ", "Bearer undefined"]) {
      const answer = await answerOf(app.request(path, { method, headers: { Authorization } }));
      expect(answer).toMatchObject({ code: 403, detail: expect.stringContaining("LBS_TOKEN") });
    }
  });
});

it.each(GUARDED)("%s %s needs the very token", async (method, path) => {
  const { app } = await openApp();
  for (const Authorization of ["", TOKEN, `Basic ${TOKEN}`, `Bearer ${TOKEN}x`, `Bearer ${TOKEN.slice(0, -1)}`]) {
    const response = await app.request(path, { method, headers: { Authorization } });
    expect([response.status, response.headers.get("WWW-Authenticate")]).toEqual([401, "Bearer"]);
  }
});

it("throttles after a burst, recovers with time, and charges nothing for a wrong token", async () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => void vi.useRealTimers());
  const { app, get } = await openApp({ rate: { perSecond: 1, burst: 2 } });
  for (let i = 0; i < 5; i++) await app.request("/submissions");
  const answers = [await get("/submissions"), await get("/submissions"), await get("/submissions")];
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 429]);
  expect(answers[2]?.headers.get("Retry-After")).toBe("1");
  vi.advanceTimersByTime(1000);
  expect((await get("/submissions")).status).toBe(200);
});

it("forgets the bucket of a caller who has been idle", () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => void vi.useRealTimers());
  const buckets = new Map();
  const take = createThrottle({ perSecond: 1, burst: 3 }, buckets);
  for (const caller of ["busy", "idle", "busy", "busy"]) take(caller);
  vi.advanceTimersByTime(1000);
  take("new");
  expect([...buckets.keys()]).toEqual(["busy", "new"]);
});

it("logs JSON lines that hold neither source nor token", async () => {
  const { app, get, post, lines } = await openApp();
  const source = "a_private_line = 1";
  await post({ language: "python", source });
  await post({ language: source, source });
  await app.request("/submissions", { method: "POST", headers: { Authorization: `Bearer ${TOKEN}` }, body: source });
  await get(`/submissions/${TOKEN}?token=${TOKEN}`);
  const requests = lines.map((line) => JSON.parse(line)).filter(({ event }) => event === "request");
  expect(requests.map(({ status }) => status)).toEqual([202, 400, 400, 404]);
  expect(lines.join()).not.toMatch(new RegExp(`${TOKEN}|private`));
});

it("keeps the cause of its own failure for the log", async () => {
  const { get, lines } = await openApp({ suite: () => Promise.reject(new Error("no room in /var/data")) });
  const { code, detail } = await answerOf(get("/suites?seed=a"));
  const { incident, message } = JSON.parse(lines[0] as string);
  expect([code, message]).toEqual([500, "no room in /var/data"]);
  expect(detail).toContain(incident);
  expect(detail).not.toContain("/var/data");
});

it("serves the suite that the generator makes", async () => {
  const { get } = await openApp();
  const response = await get("/suites?seed=spring&format=kattis&count=8&maxLength=50&shapes=nested,flat");
  const options = { seed: "spring", format: "kattis", count: 8, maxLength: 50, shapes: ["nested", "flat"] };
  const { body, filename } = await downloadSuite(options);
  expect(new Uint8Array(await response.arrayBuffer())).toEqual(body);
  expect(response.headers.get("Content-Disposition")).toBe(`attachment; filename="${filename}"`);
  expect(response.headers.get("Cache-Control")).toBe("no-store");
});

it.each([
  ["/suites", 400, '"seed" is missing'],
  ["/suites?seed=a&format=xml", 400, '"format" cannot be "xml"'],
  ["/suites?seed=a&count=1.5", 400, '"count" must be a whole number'],
  ["/suites?seed=a&shapes=round", 400, 'there is no shape "round"'],
  ["/suites?seed=a&maxLength=10000000", 400, "that a download may take"],
  ["/nowhere", 404, "there is no route /nowhere"],
])("refuses %s", async (path, code, cause) => {
  const { get } = await openApp();
  expect(await answerOf(get(path))).toMatchObject({ code, detail: expect.stringContaining(cause) });
});

it("names the methods of a route that is asked with another", async () => {
  const response = await (await openApp()).app.request("/lbsl", { method: "PUT" });
  expect([response.status, response.headers.get("Allow")]).toEqual([405, "GET, POST"]);
});

it("describes exactly the routes that it has, and which of them need the token", async () => {
  const { app } = await openApp();
  const { openapi, info, paths, components } = await answerOf(app.request("/openapi.json"));
  const described = Object.keys(paths).flatMap((path) => Object.keys(paths[path]).map((method) => ({ method, path })));
  const named = ({ method, path }) => `${method.toLowerCase()} ${path.replace(":id", "{id}")}`;
  expect([openapi, info.version]).toEqual(["3.1.0", JSON.parse(readFileSync("package.json", "utf8")).version]);
  expect(described.map(named).sort()).toEqual([...new Set(app.routes.map(named))].sort());
  expect(components.schemas.SubmissionRequest.required).toEqual(["source"]);
  for (const { method, path } of described) {
    const { status } = await app.request(path, { method: method.toUpperCase() });
    expect(status === 401, `${method} ${path}`).toBe(paths[path][method].security?.length !== 0);
  }
});

it("has each route in the manual's table, with its caller", () => {
  const rows = Object.entries(routes).map(([key, { caller, summary }]) => `| \`${key}\` | ${caller} | ${summary} |\n`);
  expect(readFileSync("docs/reference/routes.md", "utf8").replace(/ +/g, " ")).toContain(rows.join(""));
});

it("serves a suite for the segment task, and refuses a format that cannot check it", async () => {
  const { get } = await openApp();
  const { body } = await downloadSuite({ seed: "spring", format: "json", count: 9, task: "segment" });
  expect(new Uint8Array(await (await get("/suites?seed=spring&count=9&task=segment")).arrayBuffer())).toEqual(
    new Uint8Array(body),
  );
  expect((await get("/suites?seed=spring&task=segment&format=csv")).status).toBe(400);
});
