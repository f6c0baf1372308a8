// The requests that the records and the documents make of their one table, which serverless.yml declares.
import { setTimeout } from "node:timers/promises";
import type { DynamoDBClient } from "@aws-sdk/client-dynamodb";
import {
  BatchWriteCommand,
  type BatchWriteCommandInput,
  DeleteCommand,
  DynamoDBDocumentClient,
  GetCommand,
  PutCommand,
  paginateQuery,
  type QueryCommandOutput,
  UpdateCommand,
} from "@aws-sdk/lib-dynamodb";

/** DynamoDB's limit on one request. */
const BATCH_SIZE = 25;
/** Before each sending of what a throttle has left of a batch. */
const BATCH_PAUSES_MS = [0, 100, 400, 1600];

type BatchRequests = NonNullable<BatchWriteCommandInput["RequestItems"]>[string];

export type Values = Record<string, unknown>;

/** What every index holds of an item. */
export interface Entry {
  readonly id: string;
  readonly position: string;
}

export interface Query {
  /** Its partition key is the attribute of the index's own name, and its sort key is `position`. */
  readonly index: string;
  readonly partition: string;
  readonly newestFirst?: boolean;
  readonly before?: string;
  /** Applied after the entries are read, and paid for. */
  readonly filter?: string;
  readonly values?: Values;
  /** Entries read at a time. */
  readonly pageSize?: number;
}

export interface Write {
  readonly condition: string;
  readonly values?: Values;
  /**
   * The SDK sends a write again when its reply is lost, and the copy fails on what the first one changed. So a write
   * signs this attribute, and a refused one looks whether the signature is its own. A write that can be repeated needs none.
   */
  readonly signs?: string;
}

/** Many plain words are reserved, so expressions write each attribute as `#name`. */
function placeholders(values: Values, ...expressions: (string | undefined)[]) {
  const names = expressions.join(" ").match(/#\w+/g) ?? [];
  const given = Object.entries(values).map(([name, value]) => [`:${name}`, value]);
  return {
    ExpressionAttributeNames: Object.fromEntries(names.map((name) => [name, name.slice(1)])),
    ...(given.length > 0 && { ExpressionAttributeValues: Object.fromEntries(given) }),
  };
}

function unlessRefused(error: Error): undefined {
  if (error.name !== "ConditionalCheckFailedException") throw error;
  return undefined;
}

export class Table {
  readonly #db: DynamoDBDocumentClient;
  readonly #name: string;

  constructor(client: DynamoDBClient, name: string) {
    this.#db = DynamoDBDocumentClient.from(client);
    this.#name = name;
  }

  async get<Item>(id: string): Promise<Item | undefined> {
    const { Item } = await this.#db.send(new GetCommand({ TableName: this.#name, Key: { id }, ConsistentRead: true }));
    return Item as Item | undefined;
  }

  /** Those that are there. */
  async getAll<Item>(ids: readonly string[]): Promise<Item[]> {
    return (await Promise.all(ids.map((id) => this.get<Item>(id)))).filter((item) => item !== undefined);
  }

  async #ifSigned(id: string, signs: string, signature: string): Promise<Values | undefined> {
    const item = await this.get<Values>(id);
    return item?.[signs] === signature ? item : undefined;
  }

  /** Stores an item that was read at `version`, or that is new at 0, unless it has changed since. Whether it did. */
  putVersion<Item extends { readonly id: string }>(item: Item, version: number): Promise<boolean> {
    const write =
      version === 0
        ? { condition: "attribute_not_exists(#id)" }
        : { condition: "#version = :version", values: { version } };
    return this.put({ ...item, version: version + 1 }, { ...write, signs: "writtenBy" });
  }

  /** Whether the condition held. It must be one that this write makes false. */
  async put<Item extends { readonly id: string }>(item: Item, write: Write & { signs: string }): Promise<boolean> {
    const { condition, values = {}, signs } = write;
    const signature = crypto.randomUUID();
    const input = { TableName: this.#name, Item: { ...item, [signs]: signature }, ConditionExpression: condition };
    const reply = await this.#db
      .send(new PutCommand({ ...input, ...placeholders(values, condition) }))
      .catch(unlessRefused);
    return (reply ?? (await this.#ifSigned(item.id, signs, signature))) !== undefined;
  }

  /** `change` starts with SET. Gives at least what it changed, or undefined if the condition did not hold. */
  async update(id: string, change: string, { condition, values, signs }: Write): Promise<Values | undefined> {
    const signature = crypto.randomUUID();
    const UpdateExpression = signs ? change.replace("SET", `SET #${signs} = :signature,`) : change;
    const ConditionExpression = signs ? `${condition} AND #${signs} <> :signature` : condition;
    const names = placeholders({ ...values, ...(signs && { signature }) }, UpdateExpression, ConditionExpression);
    const input = { TableName: this.#name, Key: { id }, UpdateExpression, ConditionExpression, ...names };
    const reply = await this.#db
      .send(new UpdateCommand({ ...input, ReturnValues: "UPDATED_NEW" }))
      .catch(unlessRefused);
    if (reply) return reply.Attributes ?? {};
    return signs ? this.#ifSigned(id, signs, signature) : undefined;
  }

  async delete(id: string, condition = "attribute_exists(#id)", values: Values = {}): Promise<void> {
    const input = { TableName: this.#name, Key: { id }, ConditionExpression: condition };
    await this.#db.send(new DeleteCommand({ ...input, ...placeholders(values, condition) })).catch(unlessRefused);
  }

  async #writeBatch(requests: BatchRequests): Promise<void> {
    let left = requests;
    for (const pause of BATCH_PAUSES_MS) {
      if (pause > 0) await setTimeout(pause);
      const reply = await this.#db.send(new BatchWriteCommand({ RequestItems: { [this.#name]: left } }));
      left = reply.UnprocessedItems?.[this.#name] ?? [];
      if (left.length === 0) return;
    }
    throw new Error("DynamoDB kept throttling a batch of writes");
  }

  async #writeAll(requests: BatchRequests): Promise<void> {
    const starts = Array.from({ length: Math.ceil(requests.length / BATCH_SIZE) }, (_, i) => i * BATCH_SIZE);
    await Promise.all(starts.map((start) => this.#writeBatch(requests.slice(start, start + BATCH_SIZE))));
  }

  putAll(items: readonly Entry[]): Promise<void> {
    return this.#writeAll(items.map((item) => ({ PutRequest: { Item: { ...item } } })));
  }

  deleteAll(ids: readonly string[]): Promise<void> {
    return this.#writeAll(ids.map((id) => ({ DeleteRequest: { Key: { id } } })));
  }

  #pages(query: Query, Select?: "COUNT"): AsyncIterable<QueryCommandOutput> {
    const { index, partition, newestFirst, before, filter, values, pageSize } = query;
    const key = `#${index} = :partition${before === undefined ? "" : " AND #position < :before"}`;
    const names = placeholders({ ...values, partition, ...(before !== undefined && { before }) }, key, filter);
    const input = { TableName: this.#name, IndexName: index, KeyConditionExpression: key, FilterExpression: filter };
    return paginateQuery(
      { client: this.#db, pageSize },
      { ...input, ...names, Select, ScanIndexForward: !newestFirst },
    );
  }

  async first(count: number, query: Query): Promise<Entry[]> {
    const entries: Entry[] = [];
    for await (const { Items = [] } of this.#pages(query)) {
      if (entries.push(...(Items as Entry[])) >= count) break;
    }
    return entries.slice(0, count);
  }

  async count(query: Query): Promise<number> {
    let count = 0;
    for await (const { Count = 0 } of this.#pages(query, "COUNT")) count += Count;
    return count;
  }

  close(): void {
    this.#db.destroy();
  }
}
