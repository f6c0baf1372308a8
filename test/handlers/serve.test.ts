import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { expect, it } from "vitest";
import { submissionView } from "../../client/api/submissions.js";
import { SqliteStore } from "../../judge/records/sqlite.js";
import { lbs } from "../cli/lbs.js";
import { needs } from "../needs.js";
import { SLOW } from "../tiers.js";
import { serve } from "./served.js";
import { RIGHT, WRONG } from "./solutions.js";

/** Keeps a worker busy for some seconds, and ends as time_limit_exceeded. */
const STALLS = {
  language: "javascript",
  source:
    "function longestValidParentheses(s) { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0); return 0; }",
} as const;

async function running(client, solution): Promise<string> {
  const { id } = await client.submit(solution);
  await expect.poll(async () => (await client.get(id)).status, { timeout: 60_000 }).not.toBe("queued");
  return id;
}

it("makes a token, prints it, grades, and logs neither it nor a source", async () => {
  const { href, token, client, log, events, stop } = await serve();
  expect(href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/#token=[\w-]{32}$/);
  const reports = await Promise.all([client.grade(RIGHT.javascript), client.grade(WRONG.javascript)]);
  expect(reports.map(({ verdict }) => verdict)).toEqual(["accepted", "wrong_answer"]);
  for (const { id } of reports) {
    const view = await client.get(id);
    // Parsing drops any field that the OpenAPI description lacks.
    expect(submissionView.parse(view)).toEqual(view);
  }
  expect(await stop()).toEqual([0, null]);
  expect(events("graded")).toHaveLength(2);
  expect(log.join()).not.toMatch(new RegExp(`${token}|function`));
});

it("uses LBS_TOKEN without printing it, and serves the page and suites", SLOW, async () => {
  const { url, client, printed } = await serve([], { LBS_TOKEN: "my-own-token" });
  expect((await client.suite({ seed: "a", format: "jsonl", count: 5 })).filename).toMatch(/\.jsonl$/);
  await expect(client.suite({ seed: "a", count: 0 })).rejects.toMatchObject({ status: 400 });
  expect((await fetch(url)).headers.get("Content-Security-Policy")).toContain("default-src 'none'");
  expect(printed.join()).not.toContain("my-own-token");
});

it("answers only to the names of this machine", SLOW, async () => {
  const { url } = await serve();
  const statusFor = async (Host: string) => {
    const [response] = await once(request(`${url}/lbsl?s=()`, { headers: { Host } }).end(), "response");
    return response.resume().statusCode;
  };
  const hosts = [
    "localhost:9000",
    "127.0.0.1",
    "judge.example",
    "localhost.judge.example",
    "127.0.0.1.judge.example:80",
  ];
  expect(await Promise.all(hosts.map(statusFor))).toEqual([200, 200, 403, 403, 403]);
});

it("refuses too much input before it is all sent, with or without a declared length", SLOW, async () => {
  const { url } = await serve();
  for (const [headers, sent] of [[{ "Content-Length": "1000000000" }, 10] as const, [{}, 5_200_000] as const]) {
    const upload = request(`${url}/lbsl`, { method: "POST", headers }).on("error", () => {});
    upload.write("(".repeat(sent));
    const [response] = await once(upload, "response");
    expect(JSON.parse(await text(response)).status).toBe(413);
    upload.destroy();
  }
});

it("admits no more than its queue holds, of many sent at once", SLOW, async () => {
  const { url, token, client } = await serve(["--queue", "3", "--jobs", "1"]);
  const init = { method: "POST", headers: { Authorization: `Bearer ${token}` }, body: JSON.stringify(STALLS) };
  const responses = await Promise.all(Array.from({ length: 20 }, () => fetch(`${url}/submissions`, init)));
  expect(responses.map(({ status }) => status).sort()).toEqual([...Array(3).fill(202), ...Array(17).fill(503)]);
  expect(await client.lbsl("(()")).toBe(2);
});

it("refuses a language that its sandbox cannot run", SLOW, async () => {
  const { client } = await serve(["--sandbox", "embedded"]);
  const refusal = { status: 422, message: expect.stringContaining("no sandbox can run go") };
  await expect(client.submit({ language: "go", source: "package main" })).rejects.toMatchObject(refusal);
});

it("after kill -9, grades once each submission that it had acknowledged", SLOW, async () => {
  const first = await serve(["--jobs", "1"]);
  const ids = [await running(first.client, RIGHT.javascript)];
  for (let i = 0; i < 3; i++) ids.push((await first.client.submit(WRONG.javascript)).id);
  await first.stop("SIGKILL");

  const second = await serve([], { LBS_DB: first.LBS_DB });
  const reports = await Promise.all(ids.map((id) => second.client.wait(id)));
  await second.stop();
  expect(reports.map(({ verdict }) => verdict)).toEqual(["accepted", ...Array(3).fill("wrong_answer")]);
  expect([...first.events("graded"), ...second.events("graded")].map(({ id }) => id).sort()).toEqual(ids.sort());
});

it("on Ctrl-C, puts the grading under way back in the queue", SLOW, async () => {
  const { client, stop, LBS_DB } = await serve();
  const id = await running(client, STALLS);
  expect(await stop("SIGINT")).toEqual([0, null]);
  const store = new SqliteStore(LBS_DB);
  expect((await store.get(id))?.status).toBe("queued");
  await store.close();
});

it("grades again in a new worker if its worker is killed", SLOW, async (context) => {
  needs(context, `/proc/self/task/${process.pid}/children`);
  const { pid, client, events } = await serve(["--jobs", "1"]);
  const id = await running(client, RIGHT.javascript);
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").trim().split(" ");
  // The watchdog's shell is a child too.
  const workers = children.filter((child) => readFileSync(`/proc/${child}/cmdline`, "utf8").includes("tasks.js"));
  expect(workers).toHaveLength(1);
  process.kill(Number(workers[0]), "SIGKILL");
  expect((await client.wait(id)).verdict).toBe("accepted");
  await expect.poll(() => events("graded")).toMatchObject([{ id, attempt: 2 }]);
});

it("says why it cannot start", SLOW, async () => {
  const { port } = new URL((await serve()).url);
  const failed = (cause: string) => ({ code: 2, stderr: expect.stringContaining(cause) });
  expect(await lbs(["serve", "--port", port])).toMatchObject(failed(`port ${port}: it is in use`));
  expect(await lbs(["serve", "--port", "http"])).toMatchObject(failed("from 0 to 65535"));
  expect(await lbs(["serve", "--port", "0"], { env: { LBS_TOKEN: "two words" } })).toMatchObject(failed("no spaces"));
});

it("stops a grading whose record is deleted, and goes on to the next", SLOW, async () => {
  const { client, events } = await serve(["--jobs", "1"]);
  // A program that is right and sleeps in each run, so that its grading would take minutes.
  const source = `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500);
    ${RIGHT.javascript.source}
    console.log(longestValidParentheses(require("fs").readFileSync(0, "utf8").trim()));`;
  const id = await running(client, { language: "javascript", source, entry: "main" });
  await client.delete(id);
  expect((await client.grade(WRONG.javascript)).verdict).toBe("wrong_answer");
  const [dropped] = events("result dropped, as the job is done or deleted");
  expect(dropped.id).toBe(id);
  expect(dropped.ms).toBeLessThan(60_000);
});
