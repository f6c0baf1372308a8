// DynamoDB's pointers and tallies, through crashes, races and the migration of the first release's table.
import { BatchWriteItemCommand, DynamoDBClient, PutItemCommand, ScanCommand } from "@aws-sdk/client-dynamodb";
import { expect, it, onTestFinished, vi } from "vitest";
import { conditions } from "../../../judge/ranks/standing.js";
import { DynamoStore } from "../../../judge/records/dynamodb.js";
import { BATCH } from "../../../judge/records/dynamodb-filing.js";
import { releasedItems, releasedRecords } from "../../release/released.js";
import { SLOW } from "../../tiers.js";
import { startDynalite, TABLE } from "./dynalite.js";
import { expectInStep, measured } from "./measured.js";
import { done, queued } from "./stores.js";

const FILTERS = [{ candidate: "ada" }, { verdict: "accepted" }, { language: "python", verdict: "accepted" }];
const always = () => true;

async function setUp() {
  const { store, client, endpoint, stop } = await startDynalite();
  onTestFinished(stop);
  /** Another process's store, each of whose requests passes through `relay`. */
  function another(relay = (send) => send()) {
    const own = new DynamoDBClient({ endpoint });
    own.middlewareStack.add((next) => (args) => relay(() => next(args), args.input), { step: "initialize" });
    onTestFinished(() => own.destroy());
    return new DynamoStore(own, TABLE);
  }
  /** Does `work` in a process that dies after so many requests. Whether it got that far. */
  async function dyingAfter(requests, work) {
    const sent = [];
    let died = false;
    const relay = (send) => {
      died ||= sent.length >= requests;
      if (died) return Promise.reject(new Error("killed"));
      sent.push(send());
      return sent.at(-1);
    };
    await work(another(relay)).catch(() => {});
    await Promise.allSettled(sent);
    return died;
  }
  const ids = async () => (await client.send(new ScanCommand({ TableName: TABLE }))).Items.map(({ id }) => id.S);
  return { store, client, another, dyingAfter, ids };
}

/** Copies of an accepted record of the first release, as it stored them. */
async function addReleased(client, from, count) {
  const item = releasedItems().find(({ verdict }) => verdict?.S === "accepted");
  const copies = Array.from({ length: count }, (_, n) => {
    const { id, createdAt } = queued(from + n);
    return { PutRequest: { Item: { ...item, id: { S: id }, position: { S: `${createdAt} ${id}` } } } };
  });
  while (copies.length > 0) {
    await client.send(new BatchWriteItemCommand({ RequestItems: { [TABLE]: copies.splice(0, 25) } }));
  }
  const { submission, report } = releasedRecords.find(({ id }) => id === item.id.S);
  return { filter: { candidate: submission.candidate, verdict: "accepted" }, conditions: conditions(report) };
}

const total = (tally) => tally.reduce((sum, [, count]) => sum + count, 0);

it("files the first release's records on first use", async () => {
  const { store, client } = await setUp();
  for (const Item of releasedItems()) await client.send(new PutItemCommand({ TableName: TABLE, Item }));
  expect(await expectInStep(store, FILTERS)).toEqual(releasedRecords);
});

it("is in step after a crash at any request of a grading's end, or of a removal", SLOW, async () => {
  const { store, dyingAfter, ids } = await setUp();
  const stays = measured(1000, 1);
  await store.add(stays);
  await store.catchUp(always);
  const before = await ids();
  const counted = async () => total(await store.tally(conditions(stays.report)));
  let requests = 1;
  for (let died = true; died; requests++) {
    const { id, report } = measured(requests, 5);
    await store.add(queued(requests));
    died = await dyingAfter(requests, (dying) => dying.finish(id, report));
    // Both from a record that is half filed, and from one that the sweep has seen to.
    if (requests % 2 === 0) {
      await store.catchUp(always);
      expect([(await expectInStep(store, FILTERS)).length, await counted()]).toEqual([2, 2]);
    }
    died = (await dyingAfter(requests + 1, (dying) => dying.remove(id))) || died;
    await store.catchUp(always);
    expect([await expectInStep(store, FILTERS), await counted()]).toEqual([[stays], 1]);
    expect(await ids()).toEqual(before);
  }
  expect(requests).toBeGreaterThan(8);
});

it("is in step after graders, removals and sweeps have raced", SLOW, async () => {
  const { store, another, ids } = await setUp();
  const records = Array.from({ length: 24 }, (_, n) => measured(n, 1 + n));
  await Promise.all(records.map((_, n) => store.add(queued(n))));
  const sweeps = () => another().catchUp(always);
  await Promise.allSettled(
    records.flatMap(({ id, report }, n) => [
      store.finish(id, report).then(() => n % 3 === 0 && sweeps()),
      n % 2 === 0 && store.remove(id),
    ]),
  );
  await store.catchUp(always);
  expect(await expectInStep(store, FILTERS)).toHaveLength(12);
  expect(total(await store.tally(conditions(records[0].report)))).toBe(12);
  expect((await ids()).filter((id) => id.endsWith(records[0].id))).toEqual([]);
});

it("migrates a larger table in steps that a kill may cut, and lists it whole meanwhile", SLOW, async () => {
  const { store, client, dyingAfter } = await setUp();
  const count = 2.5 * BATCH;
  const { filter, conditions } = await addReleased(client, 0, count);
  // In its reads, its pointers, its counting and its marking.
  for (const requests of [50, 115, 270, 480]) {
    expect(await dyingAfter(requests, (dying) => dying.catchUp(always))).toBe(true);
  }
  expect(await store.tally(conditions)).toBeUndefined();
  expect((await store.list({ ...filter, limit: 1000 })).records).toHaveLength(count);

  await store.catchUp(always);
  expect(total(await store.tally(conditions))).toBe(count);
  expect((await store.list({ ...filter, limit: 1000 })).records).toHaveLength(count);
});

it("finds later what a grader of the first release stored after the migration", async () => {
  const { store, client } = await setUp();
  await store.catchUp(always);
  const { filter, conditions } = await addReleased(client, 0, 1);
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 3_600_000 });
  onTestFinished(() => void vi.useRealTimers());
  await store.catchUp(always);
  expect([(await store.list({ ...filter, limit: 5 })).records.length, total(await store.tally(conditions))]).toEqual([
    1, 1,
  ]);
});

it("reads no more items for a rare filter among many records than among few", SLOW, async () => {
  const { store, another } = await setUp();
  await store.add(done(0, "wrong_answer", { language: "go" }));
  async function itemsRead() {
    let read = 0;
    const reader = another(async (send) => {
      const reply = await send();
      read += reply.output.ScannedCount ?? 1;
      return reply;
    });
    for (const filter of [{ language: "go" }, { candidate: "ada", verdict: "wrong_answer" }, { candidate: "eve" }]) {
      await reader.list({ ...filter, limit: 25 });
    }
    await reader.tally("none, suite version 1");
    return read;
  }
  await store.catchUp(always);
  expect(await itemsRead()).toBe(6);
  for (let n = 1; n < 30; n++) await store.add(measured(n, n));
  expect(await itemsRead()).toBe(6);
});
