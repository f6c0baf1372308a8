import { Webhook } from "standardwebhooks";
import { describe, expect, it, onTestFinished } from "vitest";
import { createInterviewClient } from "../../../client/index.js";
import { readWebhookSettings } from "../../../handlers/webhook-settings.js";
import { stores } from "../../judge/records/stores.js";
import { SLOW } from "../../tiers.js";
import { workJob } from "../jobs.js";
import { listen } from "../listen.js";
import { serve } from "../served.js";
import { code, MINUTE, openInterviews } from "./setup.js";

const secret = `whsec_${Buffer.from("a secret of 24 bytes....").toString("base64")}`;

/** Answers with each of `statuses` in turn, and then with 200. */
async function receiver(statuses = [], meanwhile = async () => {}) {
  const posts = [];
  const { url, stop } = await listen(async ({ url: path, headers }, body, response) => {
    posts.push({ path, id: headers["webhook-id"], body, payload: new Webhook(secret).verify(body, headers) });
    await meanwhile();
    response.writeHead(statuses.shift() ?? 200, { Location: "/elsewhere" }).end();
  });
  onTestFinished(stop);
  return { url: `${url}/hook`, posts };
}

describe.each(Object.entries(stores))("on %s", (name, open) => {
  const tags = name === "SQLite" ? [] : ["slow"];

  async function setUp(statuses?, meanwhile?) {
    const context = await openInterviews(open);
    const { url, posts } = await receiver(statuses, meanwhile);
    const deliver = (id) => workJob("webhook", id, { store: context.store, webhook: { url, secret } });
    return { ...context, posts, deliver };
  }

  it("posts the result once it is graded, signed, with the name as text and no code", { tags }, async () => {
    const { started, grade, deliver, posts, pass, judge } = await setUp();
    const { id, submit } = await started({ candidate: "<!channel> & *co*" });
    await judge.amendInvite(id, { note: "private" });
    await submit(code("right SOURCE"));
    pass(MINUTE);
    await deliver(id);
    expect(posts).toEqual([]);
    await grade(id);
    await deliver(id);
    await deliver(id);
    expect(posts).toMatchObject([
      { payload: { type: "interview.finished", mrkdwn: false, data: { id, verdict: "accepted" } } },
    ]);
    expect(posts[0].payload.text).toMatch(/^&lt;!channel&gt; &amp; \*co\* finished the interview: Accepted/);
    expect(posts[0].body).not.toMatch(/SOURCE|private/);
  });

  it("posts a second ending that came while the first was being posted", { tags }, async () => {
    const { started, grade, deliver, posts, pass, judge } = await setUp([], async () => {
      if (posts.length > 1) return;
      pass(MINUTE);
      await judge.amendInvite(id, { addMinutes: 5 });
      await submit(code("right"));
      await grade(id);
    });
    const { id, submit } = await started();
    await submit(code("wrong"));
    await grade(id);
    await deliver(id);
    await deliver(id);
    expect(posts.map(({ payload }) => payload.data.verdict)).toEqual(["compile_error", "accepted"]);
  });

  it("tries again under the same id after a failure or a redirect, which it does not follow", { tags }, async () => {
    const { started, deliver, posts, pass, settleDueInvites } = await setUp([500, 307]);
    const { id } = await started({ minutes: 1 });
    pass(MINUTE);
    await settleDueInvites();
    const counts = [];
    for (const ms of [0, 1000, 1000, 10_000, 60 * MINUTE]) {
      pass(ms);
      await deliver(id);
      counts.push(posts.length);
    }
    expect(counts).toEqual([1, 1, 2, 3, 3]);
    expect(new Set(posts.map(({ path, id }) => path + id)).size).toBe(1);
    expect(posts[0].payload.text).toContain("nothing written");
  });
});

it("a delivery survives a killed server", SLOW, async () => {
  const { url, posts } = await receiver([503]);
  const settings = { LBS_WEBHOOK_URL: url, LBS_WEBHOOK_SECRET: secret };
  const first = await serve([], settings);
  const candidate = createInterviewClient(await first.client.invite({ candidate: "a", languages: ["javascript"] }));
  await candidate.start();
  await candidate.submit({ language: "javascript", source: "const longestValidParentheses = (s) => 0;" });
  await expect.poll(() => first.events("webhook")).toHaveLength(1);
  await first.stop("SIGKILL");
  await serve([], { ...settings, LBS_DB: first.LBS_DB });
  await expect.poll(() => posts.map(({ payload }) => payload.data.verdict)).toEqual(["wrong_answer", "wrong_answer"]);
  expect(first.log.join()).not.toContain(url);
});

it.each([
  [{ LBS_WEBHOOK_URL: "hooks.example" }, "must start with https://"],
  [{ LBS_WEBHOOK_URL: "https://hooks.example", LBS_WEBHOOK_SECRET: "not base64" }, "must be in base64"],
])("refuses the settings %j", (env, cause) => {
  expect(() => readWebhookSettings(env)).toThrow(cause);
});
