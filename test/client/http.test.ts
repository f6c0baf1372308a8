import { expect, it, onTestFinished, vi } from "vitest";
import { type ClientOptions, createClient, InputError, ServiceError } from "../../client/index.js";
import { listen } from "../handlers/listen.js";

type Step = [status: number, body: unknown, headers?: Record<string, string>] | "hang" | "drop";

const SENT = { language: "python", source: "pass" } as const;
const QUEUED = { id: "a1", status: "queued", source: "pass" };

/** A server that goes through `steps`, and repeats the last. */
async function scripted(steps: Step[], options: Partial<ClientOptions> = {}, path = "") {
  const seen: { url?: string; headers: Record<string, unknown> }[] = [];
  const server = await listen(({ url, headers }, _, response) => {
    const step = steps[Math.min(seen.push({ url, headers }), steps.length) - 1] as Step;
    if (step === "drop") response.destroy();
    else if (step !== "hang") response.writeHead(step[0], step[2]).end(JSON.stringify(step[1]));
  });
  onTestFinished(server.stop);
  return { ...server, seen, client: createClient({ url: server.url + path, token: "secret", ...options }) };
}

it("retries a throttle, a failure and a lost answer under one Idempotency-Key", async () => {
  const { client, seen } = await scripted([[429, {}], [503, {}], "drop", [202, QUEUED]]);
  expect((await client.submit(SENT)).id).toBe("a1");
  await client.submit(SENT);
  const [key, ...later] = seen.map(({ headers }) => headers["idempotency-key"]);
  expect(later.map((other) => other === key)).toEqual([true, true, true, false]);
});

it("gives up after its retries, with the server's own words", async () => {
  const { client, seen } = await scripted([[503, { detail: "the queue is full" }]], { retries: 1 });
  await expect(client.submit(SENT)).rejects.toMatchObject({ message: "the queue is full", status: 503 });
  expect(seen).toHaveLength(2);
});

it("does not retry a refusal, or follow a redirect", async () => {
  const { client, seen } = await scripted([
    [403, { message: "Forbidden" }],
    [307, "", { Location: "/elsewhere" }],
  ]);
  await expect(client.list()).rejects.toThrow(/submissions answered 403: Forbidden$/);
  await expect(client.submit(SENT)).rejects.toThrow("it has moved to /elsewhere");
  expect(seen).toHaveLength(2);
});

it("times out, and names an address that does not answer", async () => {
  const { client, url, stop } = await scripted(["hang"], { timeoutMs: 50, retries: 0 });
  await expect(client.lbsl("()")).rejects.toThrow(`${url} did not answer within 0.05 s`);
  await stop();
  await expect(createClient({ url, retries: 0 }).lbsl("()")).rejects.toThrow(/^cannot reach http.*ECONNREFUSED/);
});

it("waits as long as Retry-After asks, unless it is aborted", async () => {
  const { client, seen } = await scripted([[503, {}, { "Retry-After": "21" }]]);
  const timers = vi.spyOn(globalThis, "setTimeout");
  onTestFinished(() => timers.mockRestore());
  const stop = new AbortController();
  const submitting = client.submit(SENT, { signal: stop.signal });
  await expect.poll(() => timers.mock.calls.some(([, ms]) => ms > 21_000 && ms <= 21_250)).toBe(true);
  stop.abort(new Error("stopped"));
  await expect(submitting).rejects.toThrow("stopped");
  expect(seen).toHaveLength(1);
});

it("polls until there is a report, or until its time is up", async () => {
  const report = { id: "a1", verdict: "accepted", addedLater: true };
  const { client } = await scripted([...Array(3).fill([200, QUEUED]), [200, { ...QUEUED, status: "done", report }]]);
  await expect(client.wait("a1", { waitMs: 0 })).rejects.toThrow("submission a1 is still queued");
  expect(await client.grade(SENT)).toEqual(report);
});

it("tells a missing submission from a wrong address, and from another service", async () => {
  const { client } = await scripted([
    [404, { detail: "there is no submission a1" }],
    [404, { detail: "there is no route", reason: "no_route" }],
    [404, { message: "Not Found" }],
    [200, "<html>"],
  ]);
  expect(await client.get("a1")).toBeUndefined();
  for (let i = 0; i < 2; i++) await expect(client.get("a1")).rejects.toThrow(ServiceError);
  await expect(client.get("a1")).rejects.toThrow("did not answer as lbs-judge does");
});

it("keeps the address's prefix, takes its token, and sends none to solve", async () => {
  const { client, seen } = await scripted([[200, { length: 2, items: [] }]], {}, "/judge#token=printed");
  await client.list({ candidate: "a&b", limit: 5, cursor: undefined });
  await client.lbsl("()");
  expect(seen.map(({ url, headers }) => [url, headers.authorization])).toEqual([
    ["/judge/submissions?candidate=a%26b&limit=5", "Bearer printed"],
    ["/judge/lbsl", undefined],
  ]);
});

it("refuses a bad address or token before sending anything", async () => {
  for (const url of ["", "localhost:8032", "ftp://127.0.0.1", "http://ada:secret@127.0.0.1"]) {
    expect(() => createClient({ url })).toThrow(InputError);
  }
  const { client, seen, port } = await scripted([[200, { items: [] }]], { token: "two\nlines" });
  await expect(client.list()).rejects.toThrow("printable ASCII");
  // The test's own server, under a name that the client does not know as this machine.
  const disguised = createClient({ url: `http://[::ffff:127.0.0.1]:${port}`, token: "secret" });
  await expect(disguised.list()).rejects.toThrow("unencrypted");
  expect(seen).toEqual([]);
});
