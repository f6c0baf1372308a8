import { describe, expect, it, vi } from "vitest";
import { Uptime } from "../../../handlers/local/uptime.js";
import { stores } from "../../judge/records/stores.js";
import { code, MINUTE, openInterviews } from "./setup.js";

describe.each(Object.entries(stores))("on %s", (name, open) => {
  const tags = name === "SQLite" ? [] : ["slow"];

  /** A server whose heart beats only within `live`. */
  async function setUp() {
    const opened = await open();
    const uptime = new Uptime(opened.store);
    const { heartbeat, onStoreFailure } = uptime;
    const context = await openInterviews(() => opened, { heartbeat, onStoreFailure });
    async function live(seconds) {
      await uptime.beat(context.service);
      for (let i = 0; i < seconds; i++) {
        context.pass(1000);
        await uptime.beat(context.service);
      }
    }
    await live(0);
    return { ...context, live };
  }
  const msLeft = async ({ view }) => Date.parse((await view()).deadline) - Date.now();

  it("an outage across the deadline is given back once, and both sides are told", { tags }, async () => {
    const { started, live, pass, judge, settleDueInvites } = await setUp();
    pass(60 * MINUTE);
    const [candidate, over] = [await started({ minutes: 1 }), await started({ minutes: 0.1 })];
    await live(10);
    pass(2 * MINUTE);
    // As `lbs invites` does while the server is down.
    expect((await judge.listInvites({ status: "started" })).items).toMatchObject([{ id: candidate.id }]);
    pass(MINUTE);
    await settleDueInvites();
    await live(5);
    expect([await msLeft(candidate), (await candidate.view()).givenBackMs]).toEqual([45_000, 3 * MINUTE]);
    const { timeline } = await judge.getInvite(candidate.id);
    expect(timeline.filter(({ type }) => type === "outage")).toMatchObject([{ ms: 3 * MINUTE }]);
    expect((await over.view()).status).toBe("expired");
  });

  it("a clock that jumps forward an hour and back neither gives nor takes time", { tags }, async () => {
    const { started, live, pass } = await setUp();
    const candidate = await started({ minutes: 10 });
    await live(5);
    pass(60 * MINUTE);
    await live(20);
    expect(await msLeft(candidate)).toBe(10 * MINUTE - 25_000);
    pass(-60 * MINUTE);
    await live(5);
    expect([await msLeft(candidate), (await candidate.view()).givenBackMs]).toEqual([10 * MINUTE - 30_000, undefined]);
  });

  it("time in which drafts could not be stored is given back", { tags }, async () => {
    const { started, live, store } = await setUp();
    const candidate = await started({ minutes: 1 });
    await live(1);
    const put = store.documents.put;
    const full = vi
      .spyOn(store.documents, "put")
      .mockImplementation((one) => (one.key.startsWith("invite/") ? Promise.reject(new Error("full")) : put(one)));
    for (let i = 0; i < 10; i++) {
      await expect(candidate.saveDraft(code("x"))).rejects.toMatchObject({ status: 500 });
      await live(2);
    }
    full.mockRestore();
    await live(1);
    expect(await msLeft(candidate)).toBe(59_000);
  });
});
