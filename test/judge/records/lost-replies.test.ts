// The real SDK, through a relay that lets a write reach dynalite and then drops its reply.

import { DynamoDBClient } from "@aws-sdk/client-dynamodb";
import { expect, it, onTestFinished, vi } from "vitest";
import { DynamoStore } from "../../../judge/records/dynamodb.js";
import { workJob } from "../../handlers/jobs.js";
import { listen } from "../../handlers/listen.js";
import { SLOW } from "../../tiers.js";
import { startDynalite, TABLE } from "./dynalite.js";
import { queued, reportOn } from "./stores.js";

const record = queued(1);
const report = reportOn(record, "accepted");

/** A store that loses the first reply to every write. */
async function lossyStore() {
  const table = await startDynalite();
  const lost: string[] = [];
  const relay = await listen(async ({ headers }, body, response) => {
    const { host: _, connection: __, ...passed } = headers;
    const answer = await fetch(table.endpoint, { method: "POST", headers: passed, body });
    const [write] = /(Put|Update|Delete)(?=Item)/.exec(headers["x-amz-target"]) ?? [];
    if (write && headers["amz-sdk-request"].startsWith("attempt=1;")) return lost.push(write) && response.destroy();
    response.writeHead(answer.status, { "Content-Type": "application/x-amz-json-1.0" }).end(await answer.text());
  });
  const store = new DynamoStore(new DynamoDBClient({ endpoint: relay.url }), TABLE);
  onTestFinished(async () => void (await Promise.all([store.close(), relay.stop(), table.stop()])));
  return { store, lost };
}

it("grades a record though the replies to its claim and its report are lost", async () => {
  const { store, lost } = await lossyStore();
  expect(await store.add(record)).toBe(true);
  const log = vi.fn();
  await workJob("grading", record.id, { store, log, leaseMs: 3_600_000, grade: async () => report });
  expect(lost.slice(0, 2)).toEqual(["Put", "Update"]);
  expect((await store.get(record.id))?.report).toEqual(report);
  expect(log).toHaveBeenCalledExactlyOnceWith("info", "graded", expect.objectContaining({ attempt: 1 }));
});

it("counts each attempt once, and still refuses what another write has ruled out", SLOW, async () => {
  const { store } = await lossyStore();
  expect([await store.add(record), await store.add(record)]).toEqual([true, false]);
  const claim = (holder, forMs) => store.claim(record.id, { holder, until: Date.now() + forMs });
  expect([await claim("a", -1), await claim("b", 1e7), await claim("c", 1e7)]).toEqual([1, 2, undefined]);
  await store.release(record.id, "b");
  expect(await claim("d", 1e7)).toBe(2);
  expect([await store.finish(record.id, report), await store.finish(record.id, report)]).toEqual([true, false]);
  expect([await store.remove(record.id), await store.remove(record.id)]).toEqual([true, false]);

  const put = (version) => store.documents.put({ key: "k", value: version, version, createdAt: record.createdAt });
  expect([await put(0), await put(0), await put(1), await put(1)]).toEqual([true, false, true, false]);
  expect(await store.documents.remove("k")).toBe(true);
});
