// Interviews on a real `lbs serve`, and the ways to reach it.

import { once } from "node:events";
import { request } from "node:http";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, it, onTestFinished } from "vitest";
import { createInterviewClient } from "../../../client/index.js";
import { checkReach } from "../../../handlers/local/address.js";
import { lbs } from "../../cli/lbs.js";
import { sqliteAt } from "../../judge/records/stores.js";
import { releasedDatabase, releasedRecords, upgradedStores } from "../../release/released.js";
import { scratch } from "../../scratch.js";
import { SLOW } from "../../tiers.js";
import { occupyWorker } from "../../web/served.js";
import { listen } from "../listen.js";
import { serve } from "../served.js";
import { RIGHT } from "../solutions.js";
import { code, openInterviews } from "./setup.js";
import { abandonInterview, leave, playInterview } from "./whole-interview.js";

it("a whole interview, and an abandoned one, in a file of the first release", SLOW, async () => {
  const { client, LBS_DB } = await serve([], { LBS_DB: releasedDatabase() });
  await playInterview(client, "candidate-new");
  await abandonInterview(client, sqliteAt(LBS_DB));
});

it.each(Object.entries(upgradedStores))("the release's %s store takes invites, and stays whole", async (_, open) => {
  const { started, judge, store } = await openInterviews(async () => ({ store: await open() }));
  const candidate = await started();
  await candidate.submit(code("x"));
  expect((await judge.get(candidate.id))?.source).toBe("x");
  await judge.deleteInvite(candidate.id);
  expect((await store.list({ limit: 100 })).records).toEqual(releasedRecords);
});

it("a run waits neither for a grading, nor for ever on a killed server", SLOW, async () => {
  const first = await serve(["--jobs", "1"]);
  await occupyWorker(sqliteAt(first.LBS_DB));
  const { token } = await first.client.invite({ candidate: "candidate-a", languages: ["javascript"] });
  const before = createInterviewClient({ url: first.url, token });
  const { language, source } = RIGHT.javascript;
  await before.start();
  expect((await before.run({ language, source })).results).toHaveLength(3);
  await before.saveDraft({ language, source });
  const id = await before.startRun({ language, source });
  await first.stop("SIGKILL");

  const after = createInterviewClient({ url: (await serve([], { LBS_DB: first.LBS_DB })).url, token });
  expect(await after.view()).toMatchObject({ status: "started", draft: { source }, lastRun: id });
  await expect.poll(async () => (await after.getRun(id)).results, { interval: 250 }).toHaveLength(3);
});

it("a run starts at once behind runs that never end", SLOW, async () => {
  const { client } = await serve(["--jobs", "1"]);
  const sit = async () => {
    const own = createInterviewClient(await client.invite({ candidate: "a", languages: ["javascript"] }));
    return own.start().then(() => own);
  };
  const [quick, ...stalled] = [await sit(), await sit(), await sit(), await sit()];
  const { language, source } = RIGHT.javascript;
  await quick.run({ language, source });
  const waits = "const longestValidParentheses = (s) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);";
  const ids = await Promise.all(stalled.map((one) => one.startRun({ language, source: waits })));
  const id = await quick.startRun({ language, source });
  await expect.poll(async () => (await quick.getRun(id)).status).not.toBe("queued");
  expect(await Promise.all(stalled.map(async (one, i) => (await one.getRun(ids[i])).status))).toEqual(
    Array(3).fill("running"),
  );
});

it("gives back the time for which it was killed or frozen, across the deadline", SLOW, async () => {
  const first = await serve();
  const { token, id } = await first.client.invite({ candidate: "a", languages: ["javascript"] });
  await createInterviewClient({ url: first.url, token }).start();
  await leave(sqliteAt(first.LBS_DB), id, 2000);
  await first.stop("SIGKILL");
  const killedAt = Date.now();
  await setTimeout(2500);
  const second = await serve([], { LBS_DB: first.LBS_DB });
  const downMs = Date.now() - killedAt;
  const candidate = createInterviewClient({ url: second.url, token });
  expect(await candidate.view()).toMatchObject({
    status: "started",
    givenBackMs: expect.toSatisfy((ms) => ms >= downMs),
  });

  // Too short a freeze to be an outage: the request counts from when it arrived.
  await leave(sqliteAt(first.LBS_DB), id, 700);
  process.kill(second.pid, "SIGSTOP");
  const submitted = candidate.submit({ language: "javascript", source: "in time" });
  await setTimeout(1200);
  process.kill(second.pid, "SIGCONT");
  expect(await submitted).toMatchObject({ ending: { by: "candidate" }, draft: { source: "in time" } });
});

it("warms the languages in the background, and says when it is ready", SLOW, async () => {
  const { printed, client } = await serve(["warm", "--sandbox", "embedded"]);
  expect(await client.lbsl("()")).toBe(2);
  await expect.poll(() => printed.at(-1)).toMatch(/^Ready: javascript, typescript, python\.$/);
});

describe("reaching it", () => {
  it("links to the public address, works behind a proxy's prefix, and still checks the Host", SLOW, async () => {
    const { url, client, LBS_DB } = await serve(["--public-url", "https://Judge.example/hiring"]);
    const statusFor = async (Host) => {
      const [response] = await once(request(`${url}/openapi.json`, { headers: { Host } }).end(), "response");
      return response.resume().statusCode;
    };
    const hosts = ["judge.example", "JUDGE.example:443", "localhost", "other.example", "judge.example.other.example"];
    expect(await Promise.all(hosts.map(statusFor))).toEqual([200, 200, 200, 403, 403]);
    const LINK = /^https:\/\/judge\.example\/hiring\/interview\.html#token=\w{48}/;
    expect((await lbs(["invite", "a", "--languages", "js"], { env: { LBS_DB } })).stdout).toMatch(LINK);
    const { url: link } = await client.invite({ candidate: "b", languages: ["javascript"] });
    expect(link).toMatch(LINK);

    const proxy = await listen(({ url: path, method, headers }, body, response) => {
      const onward = { method, headers: { ...headers, host: "judge.example" } };
      request(url + path.replace("/hiring", ""), onward, (answer) => {
        answer.pipe(response.writeHead(answer.statusCode, answer.headers));
      }).end(body);
    });
    onTestFinished(proxy.stop);
    const candidate = createInterviewClient({ url: link.replace("https://judge.example", proxy.url) });
    expect((await candidate.start()).status).toBe("started");
  });

  it.each([
    [["--public-url", "https://judge.example", "--sandbox", "none"], "--sandbox none would let anyone"],
    [["--public-url", "judge.example"], "such as https://judge.example.com"],
    [["--public-url", "https://judge.example/#token=a"], "no user, query or #"],
    [["--host", "127.0.0.1:80"], "with no port"],
  ])("refuses serve %j", SLOW, async (args, cause) => {
    const env = { LBS_DB: join(scratch(), "records.db") };
    expect(await lbs(["serve", "--port", "0", ...args], { env })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(cause),
    });
  });

  it("prints its warning where there is no TLS", SLOW, async () => {
    const { log } = await serve(["--public-url", "http://judge.example:8032"]);
    await expect.poll(() => log.join()).toContain("warning: http://judge.example:8032 has no TLS");
  });

  it("never faces other machines without a sandbox, and warns of each hop in the clear", () => {
    const [secure, plain] = [new URL("https://judge.example"), new URL("http://judge.example")];
    for (const host of ["0.0.0.0", "::", "0", "192.0.2.1", "judge.example"]) {
      expect(() => checkReach({ host, sandbox: "none" })).toThrow("--sandbox none");
      expect(checkReach({ host, publicUrl: secure })).toEqual([expect.stringContaining("no TLS of its own")]);
    }
    for (const host of [undefined, "localhost", "::1", "127.0.0.2"]) {
      expect([checkReach({ host, sandbox: "none" }), checkReach({ host, publicUrl: secure })]).toEqual([[], []]);
      expect(checkReach({ host, publicUrl: plain })).toEqual([expect.stringContaining("has no TLS")]);
    }
    expect(() => checkReach({ host: "0.0.0.0" })).toThrow("needs --public-url");
  });
});
