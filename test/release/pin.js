// Pins a release: node test/release/pin.js BUILT_CHECKOUT_OF_THE_RELEASE [VERSION]
// It calls inner modules, so it fits the newest release alone. Writes test/release/VERSION/ with that checkout's own code, all but its program.ts. Nothing there is ever edited.
import { once } from "node:events";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CreateTableCommand, DynamoDBClient, ScanCommand, waitUntilTableExists } from "@aws-sdk/client-dynamodb";
import dynalite from "dynalite";
import { parse } from "yaml";
import { fillInvites, SEGMENT_SAMPLE, viewInvites } from "./pin-invites.js";
import { printedFacts } from "./printed.js";
import { importFrom, surfaceOf } from "./surface.js";

const root = process.argv[2];
const read = (path) => readFileSync(join(root, path), "utf8");
const folder = join("test/release", process.argv[3] ?? JSON.parse(read("package.json")).version);
const judge = await importFrom(root, "dist/judge/index.js");
const writeJson = (name, value) => writeFileSync(join(folder, name), `${JSON.stringify(value, null, 1)}\n`);

const solution = (body) => `function longestValidParentheses(s) {\n  ${body}\n}\n`;
const python = (path) => ({ language: "python", source: read(path), file: "solution.py" });
const SUBMISSIONS = [
  { source: read("examples/right/two-sweeps.js") },
  { source: read("examples/slow/every-start.js") },
  { source: solution("for (;;);"), limits: { timeMs: 200 } },
  { source: solution("for (const all = []; ; ) all.push(new Array(1e6).fill(s));") },
  { source: solution('for (;;) console.log("é".repeat(200));'), limits: { outputBytes: 1024 } },
  { ...python("examples/wrong/all-pairs.py"), candidate: "候选人-é" },
  { source: solution('throw new Error("no answer");') },
  { source: solution("return (;") },
  { source: solution("return 0;"), entry: "absent" },
  {
    ...python("examples/right/stack.py"),
    entry: "longestValidParentheses",
    allowSlow: true,
    suite: { name: "own.json", cases: [{ input: "(()", expected: 2 }], leftOut: 1 },
  },
  { ...python(SEGMENT_SAMPLE), task: "segment" },
];

function recordOf(changes, n) {
  const submission = {
    language: "javascript",
    file: "solution.js",
    candidate: `candidate-${"ab"[n % 2]}`,
    seed: "pin",
  };
  const id = `${n + 1}`.padStart(16, "0");
  return { id, createdAt: new Date().toISOString(), status: "queued", submission: { ...submission, ...changes } };
}

/** As the service would: every verdict, a grading that was killed, and one that never began. */
async function fillRecords(stores) {
  const each = (change) => Promise.all(stores.map(change));
  const runner = judge.createLocalRunner();
  const unfinished = [SUBMISSIONS[0], SUBMISSIONS[5]];
  for (const [n, changes] of [...SUBMISSIONS, ...unfinished].entries()) {
    const record = recordOf(changes, n);
    await each((store) => store.add(record));
    if (n <= SUBMISSIONS.length) await each((store) => store.claim(record.id, { holder: "grader", until: 1 }));
    if (n >= SUBMISSIONS.length) continue;
    const report = await judge.grade(record.submission, runner, { id: record.id });
    await each((store) => store.finish(record.id, report));
  }
  const { annotate } = await importFrom(root, "dist/judge/records/annotations.js");
  await each((store) => annotate(store, recordOf({}, 0).id, () => ({ note: "A note on a file." })));
  return (await stores[0].list({ limit: 100 })).records;
}

/** Saves a SQLite file and a DynamoDB table that `fill` has filled alike. Gives what `fill` gives. */
async function pinStores(sqliteFile, dynamoFile, fill) {
  const server = dynalite({ createTableMs: 0 });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const client = new DynamoDBClient({
    endpoint: `http://127.0.0.1:${server.address().port}`,
    region: "us-east-1",
    credentials: { accessKeyId: "dummy", secretAccessKey: "dummy" },
  });
  const { RecordsTable } = parse(read("serverless.yml"), { logLevel: "silent" }).resources.Resources;
  const TableName = "records";
  await client.send(new CreateTableCommand({ ...RecordsTable.Properties, TableName }));
  await waitUntilTableExists({ client, minDelay: 0.05, maxDelay: 0.5, maxWaitTime: 60 }, { TableName });
  const { DynamoStore } = await importFrom(root, "dist/judge/records/dynamodb.js");
  const stores = [new judge.SqliteStore(join(folder, sqliteFile)), new DynamoStore(client, TableName)];
  const filled = await fill(stores);

  const { Items } = await client.send(new ScanCommand({ TableName }));
  const base64 = ([name, value]) => [name, value.B ? { B: Buffer.from(value.B).toString("base64") } : value];
  const items = Items.map((item) => Object.fromEntries(Object.entries(item).map(base64)));
  writeJson(dynamoFile, { table: RecordsTable.Properties, items });
  await Promise.all(stores.map((store) => store.close()));
  server.close();
  return filled;
}

process.env.AWS_EC2_METADATA_DISABLED = "true";
mkdirSync(folder);
const scratch = mkdtempSync(join(tmpdir(), "lbs-pin-"));
const records = await pinStores("records.db", "dynamodb.json", fillRecords);
writeJson("records.json", records);
const invited = await pinStores("invites.db", "invites-dynamodb.json", (stores) => fillInvites(root, stores));
// Looking at an invite can change it, so the pinned file is left alone.
copyFileSync(join(folder, "invites.db"), join(scratch, "viewed.db"));
const invites = await viewInvites(root, new judge.SqliteStore(join(scratch, "viewed.db")), invited);
writeJson("invites.json", invites);
const { createApp } = await importFrom(root, "dist/handlers/app/app.js");
const lists = {
  ...(await surfaceOf(root, createApp({ log() {} }))),
  "printed-json": await printedFacts(root, scratch, folder),
};
rmSync(scratch, { recursive: true });
for (const [name, facts] of Object.entries(lists)) {
  writeFileSync(join(folder, `${name}.txt`), `${[...new Set(facts)].join("\n")}\n`);
}
