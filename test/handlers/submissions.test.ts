import { describe, expect, it } from "vitest";
import { MAX_PAGE_BYTES } from "../../handlers/limits.js";
import { MAX_SOURCE_BYTES } from "../../judge/rules/limits.js";
import { done, queued, reportOn, stores } from "../judge/records/stores.js";
import { answerOf, openApp } from "./app.js";

const SENT = { language: "python", source: "pass\n" };
const KEY = { "Idempotency-Key": "first try" };

it("stores a submission before it hands it over or answers, and fills in the defaults", async () => {
  const seen: unknown[] = [];
  const { store, post, get } = await openApp({
    dispatch: async (_, id) => void seen.push((await store.get(id))?.status),
  });
  const response = await post(SENT);
  const { id, ...rest } = await response.json();
  expect([response.status, rest, seen]).toEqual([202, { status: "queued" }, ["queued"]]);
  expect((await store.get(id))?.submission.seed).toMatch(/^\w+$/);
  expect(await answerOf(get(`/${response.headers.get("Location")}`))).toEqual({
    ...{ code: 200, id, status: "queued", createdAt: expect.any(String) },
    ...{ ...SENT, candidate: "anonymous", file: "solution.py", seed: expect.any(String) },
  });
});

it("keeps every field that was sent", async () => {
  const { store, post } = await openApp();
  const sent = {
    ...SENT,
    candidate: "Zoë",
    seed: "spring",
    suiteVersion: 1,
    file: "z.py",
    entry: "solve",
    allowSlow: true,
  };
  expect((await store.get((await answerOf(post(sent))).id))?.submission).toEqual(sent);
});

it("acknowledges a stored submission whose dispatch failed, and leaves it waiting", async () => {
  const { store, post, lines } = await openApp({ dispatch: () => Promise.reject(new Error("throttled")) });
  const { code, id } = await answerOf(post(SENT));
  expect(code).toBe(202);
  expect(await store.waiting(5)).toMatchObject([{ id }]);
  expect(lines.join()).toContain("dispatch failed");
});

describe.each(Object.entries(stores))("an Idempotency-Key, on %s,", (_, open) => {
  it("makes one record of many requests at once, to several instances", async () => {
    const { store } = await open();
    const apps = await Promise.all([1, 2, 3, 4].map(() => openApp({ store })));
    const answers = await Promise.all([...apps, ...apps].map(({ post }) => answerOf(post(SENT, KEY))));
    expect(new Set(answers.map(({ code, id }) => `${code} ${id}`))).toEqual(new Set([`202 ${answers[0].id}`]));
    expect(await store.countUnfinished()).toBe(1);
  });

  it("is refused with another submission", async () => {
    const { post } = await openApp(await open());
    await post(SENT, KEY);
    const again = await answerOf(post({ ...SENT, source: "pass # 2" }, KEY));
    expect(again).toMatchObject({ code: 409, detail: expect.stringContaining('another "source"') });
  });

  it("is answered even when the queue is full", async () => {
    const { post } = await openApp({ ...(await open()), maxUnfinished: 1 });
    const first = await answerOf(post(SENT, KEY));
    expect(await answerOf(post(SENT, KEY))).toEqual(first);
  });
});

it("refuses while the queue is full, and takes more once there is room", async () => {
  const { post, store } = await openApp({ maxUnfinished: 1 });
  await store.add(queued(1));
  const full = await post(SENT);
  expect(full.headers.get("Retry-After")).toBe("10");
  expect(await answerOf(full)).toMatchObject({ code: 503, detail: expect.stringContaining("the queue is full") });
  await store.finish(queued(1).id, reportOn(queued(1), "accepted"));
  expect((await post(SENT)).status).toBe(202);
});

it("takes the largest source, however JSON spells it", async () => {
  const { post } = await openApp();
  expect((await post({ ...SENT, source: "\x01".repeat(MAX_SOURCE_BYTES) })).status).toBe(202);
});

it.each([
  [{ ...SENT, language: "cobol" }, 400, '"language" cannot be "cobol": use javascript, typescript'],
  [{ source: "x" }, 400, '"language" is missing'],
  [{ language: "go" }, 400, '"source" is missing'],
  [{ ...SENT, source: " \n" }, 400, '"source" is empty'],
  [{ ...SENT, source: "a\0" }, 400, "NUL"],
  [{ ...SENT, candidate: "a\x1b[2J" }, 400, '"candidate" must be text'],
  [{ ...SENT, seed: 7 }, 400, '"seed" must be text'],
  [{ ...SENT, allowSlow: "yes" }, 400, '"allowSlow" must be true or false'],
  [{ ...SENT, limits: { timeMs: 1e9 } }, 400, 'there is no field "limits"'],
  [[SENT], 400, "must be a JSON object"],
  [{ ...SENT, language: "rust" }, 422, "cannot grade rust: no toolchain was found"],
  [{ ...SENT, source: "é".repeat(MAX_SOURCE_BYTES / 2 + 1) }, 413, "262,146 bytes, over the limit of 256 KB"],
  [{ ...SENT, source: "x".repeat(10 * MAX_SOURCE_BYTES) }, 413, "a source may take up to 256 KB"],
])("refuses bad submission %#, and stores nothing", async (body, code, cause) => {
  const { post, store, handedOver } = await openApp();
  expect(await answerOf(post(body))).toMatchObject({ code, detail: expect.stringContaining(cause) });
  expect([await store.countUnfinished(), handedOver]).toEqual([0, []]);
});

it("lists in pages, filtered, with reports and without sources", async () => {
  const { get, store } = await openApp();
  for (const n of [1, 2, 3]) await store.add(done(n, "accepted", { candidate: "Zoë K" }));
  await store.add(done(4, "wrong_answer", { candidate: "Zoë K" }));
  await store.add(done(5, "accepted"));
  const path = "/submissions?candidate=Zo%C3%AB+K&language=python&verdict=accepted&limit=2";
  const page = await answerOf(get(path));
  expect(page.items).toMatchObject([3, 2].map((n) => ({ id: queued(n).id, report: { verdict: "accepted" } })));
  expect(page.items[0]).not.toHaveProperty("source");
  const last = await answerOf(get(`${path}&cursor=${page.next}`));
  expect([last.items.length, last.next]).toEqual([1, undefined]);
});

it("cuts a page of large reports short, and goes on from there", async () => {
  const { get, store } = await openApp();
  for (let n = 1; n <= 12; n++) {
    await store.add({
      ...done(n, "accepted"),
      report: { ...reportOn(queued(n), "accepted"), output: "x".repeat(3e5) },
    });
  }
  const body = await (await get("/submissions")).text();
  expect(body.length).toBeLessThan(MAX_PAGE_BYTES);
  const { items, next } = JSON.parse(body);
  expect(items.length + (await answerOf(get(`/submissions?cursor=${next}`))).items.length).toBe(12);
});

it.each([
  ["/submissions?limit=0", 400, '"limit" must be a whole number from 1 to 100'],
  ["/submissions?limit=ten", 400, '"limit" must be a whole number from 1 to 100'],
  ["/submissions?verdict=fine", 400, '"verdict" cannot be "fine"'],
  ["/submissions?cursor=x", 400, "the cursor is not"],
  ["/submissions?candidat=ada", 400, 'there is no field "candidat"'],
  ["/submissions/0123", 404, "there is no submission 0123"],
  [`/submissions/${"a".repeat(3000)}`, 404, "there is no submission"],
])("refuses bad look-up %#", async (path, code, cause) => {
  const { get } = await openApp();
  expect(await answerOf(get(path))).toMatchObject({ code, detail: expect.stringContaining(cause) });
});

it("reads the language from the file where none is given, and says so when it cannot", async () => {
  const { post, store } = await openApp();
  const languageOf = async (body) => (await store.get((await (await post(body)).json()).id)).submission.language;
  expect(await languageOf({ source: "def solve(s):\n    return 0\n" })).toBe("python");
  expect(await languageOf({ source: "anything", file: "work/a.go" })).toBe("go");
  expect(await answerOf(post({ source: "Sorry, I ran out of time!" }))).toMatchObject({
    code: 400,
    detail: expect.stringContaining('"language" is missing'),
  });
});
