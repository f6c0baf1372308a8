import { describe, expect, it } from "vitest";
import { InputError } from "../../../judge/errors/input-error.js";
import { queued, stores } from "./stores.js";

const fresh = (n, places = {}) => ({ key: `k/${n}`, value: n, version: 0, createdAt: queued(n).createdAt, ...places });
const values = (documents) => documents.map(({ value }) => value);

describe.each(Object.entries(stores))("%s", (_, open) => {
  it("takes one of many writes to a version, and none once it is removed", async () => {
    const { documents } = (await open()).store;
    const first = fresh(1, { value: { text: "\0\ud800 é" }, list: "all", due: { queue: "q", at: 5 } });
    expect([await documents.put(first), await documents.put(first)]).toEqual([true, false]);
    expect(await documents.get(first.key)).toEqual({ ...first, version: 1 });

    const taken = await Promise.all([0, 1, 2].map((value) => documents.put(fresh(1, { value, version: 1 }))));
    expect(taken.filter(Boolean)).toHaveLength(1);
    expect(await documents.get(first.key)).toEqual(fresh(1, { value: taken.indexOf(true), version: 2 }));

    expect([await documents.remove(first.key), await documents.remove(first.key)]).toEqual([true, false]);
    expect(await documents.put({ ...first, version: 2 })).toBe(false);
    expect(await documents.get(first.key)).toBeUndefined();
  });

  it("pages a list newest first, and gives what is due oldest first", async () => {
    const { documents } = (await open()).store;
    for (const n of [2, 1, 3]) await documents.put(fresh(n, { list: "a", due: { queue: "q", at: 10 - n } }));
    await documents.put(fresh(4, { list: "b", due: { queue: "r", at: 0 } }));
    const page = await documents.list("a", { limit: 2 });
    expect(values(page.documents)).toEqual([3, 2]);
    expect(await documents.list("a", { limit: 1, cursor: page.next })).toEqual({
      documents: [await documents.get("k/1")],
    });
    await expect(documents.list("a", { limit: 1, cursor: "two" })).rejects.toThrow(InputError);
    expect(values(await documents.due("q", 5, 8))).toEqual([2, 3]);
    expect(values(await documents.due("q", 1))).toEqual([1]);
  });

  it("discards a document only at the version that was read", async () => {
    const { documents } = (await open()).store;
    await documents.put(fresh(1));
    await documents.put({ ...fresh(1), version: 1 });
    const discard = (version) => documents.discard({ key: "k/1", version });
    expect([await discard(1), (await documents.get("k/1")).version]).toEqual([false, 2]);
    expect([await discard(2), await documents.get("k/1")]).toEqual([true, undefined]);
  });

  it("never shows a document as a record", async () => {
    const { store } = await open();
    await store.documents.put(fresh(1, { list: "all", due: { queue: "all", at: 0 } }));
    expect(await store.list({ limit: 5 })).toEqual({ records: [] });
    expect([await store.waiting(5), await store.countUnfinished()]).toEqual([[], 0]);
    for (const id of ["k/1", "document k/1"]) {
      const lease = { holder: "a", until: 1 };
      expect([await store.get(id), await store.claim(id, lease)]).toEqual([undefined, undefined]);
      expect(await store.remove(id)).toBe(false);
    }
  });
});
