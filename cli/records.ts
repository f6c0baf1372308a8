// The records that the command reads: this machine's, or a deployment's.

import { setImmediate } from "node:timers/promises";
import { everyItem } from "../client/pages.js";
import type { SubmissionView } from "../client/views.js";
import { InputError } from "../judge/errors/input-error.js";
import { noteOfRecord } from "../judge/interviews/interviewer-actions.js";
import { timelineOfRecord } from "../judge/interviews/runs.js";
import type { GradedLanguage } from "../judge/languages/other.js";
import { type Standing, type StandingOf, standingsAmong, standingsIn } from "../judge/ranks/standing.js";
import { listRecords } from "../judge/records/list.js";
import { defaultDatabasePath, SqliteStore } from "../judge/records/sqlite.js";
import type { GradingRecord, ListQuery, Status } from "../judge/records/store.js";
import type { Report } from "../judge/schema/report.js";
import type { TaskId } from "../judge/tasks/catalogue.js";

const PAGE_SIZE = 100;

export interface Listed {
  readonly id: string;
  readonly createdAt: string;
  readonly status: Status;
  readonly candidate: string;
  readonly language: GradedLanguage;
  readonly file: string;
  readonly task?: TaskId;
  readonly report?: Report;
  readonly standing?: Standing;
}

export type Filter = Omit<ListQuery, "limit" | "cursor"> & Pick<Listed, "task">;

export interface Records {
  get(id: string): Promise<Listed & Pick<SubmissionView, "source" | "timeline" | "note">>;
  /** Newest first. `wanted` is how many the caller expects to take. */
  list(filter: Filter, wanted?: number): AsyncIterable<Listed>;
  close(): Promise<void>;
}

export function noSuchRecord(id: string, place: string = defaultDatabasePath()): never {
  throw new InputError(
    `there is no record ${id} in ${place}. lbs history lists those that there are, and lbs invites the interviews that have none yet.`,
  );
}

function paged(
  page: (query: Pick<ListQuery, "limit" | "cursor">) => Promise<{ items: readonly Listed[]; next?: string }>,
  wanted = PAGE_SIZE,
): AsyncIterable<Listed> {
  return everyItem((cursor) => page({ limit: Math.min(wanted, PAGE_SIZE), cursor }));
}

function localRecords(): Records {
  const store = new SqliteStore();
  const standingOf = standingsIn(store);
  async function flattened({ submission, ...record }: GradingRecord): Promise<Listed & { source: string }> {
    const { candidate, language, file, task, source } = submission;
    const { id, createdAt, status, report } = record;
    return {
      id,
      createdAt,
      status,
      candidate,
      language,
      file,
      task,
      source,
      report,
      standing: await standingOf(report),
    };
  }
  return {
    get: async (id) => ({
      ...(await flattened((await store.get(id)) ?? noSuchRecord(id))),
      timeline: await timelineOfRecord(store, id),
      note: await noteOfRecord(store, id),
    }),
    list: (filter, wanted) =>
      paged(async (query) => {
        // SQLite's rows are freed only between turns of the event loop.
        await setImmediate();
        const { records, next } = await listRecords(store, { ...filter, ...query });
        return { items: await Promise.all(records.map(flattened)), next };
      }, wanted),
    close: () => store.close(),
  };
}

async function remoteRecords(url: string): Promise<Records> {
  const client = (await import("./remote.js")).connect(url);
  const pages = (filter: Filter, wanted?: number) => paged((query) => client.list({ ...filter, ...query }), wanted);
  async function* accepted(): AsyncIterable<Report | undefined> {
    for await (const { report } of pages({ verdict: "accepted" })) yield report;
  }
  // A judge of the first release gives no standings, nor does one that is still migrating.
  let counted: StandingOf | undefined;
  async function standingOf({ report, standing }: Listed): Promise<Standing | undefined> {
    if (standing !== undefined || report?.verdict !== "accepted") return standing;
    counted ??= await standingsAmong(accepted());
    return counted(report);
  }
  return {
    get: async (id) => (await client.get(id)) ?? noSuchRecord(id, url),
    async *list(filter, wanted) {
      for await (const item of pages(filter, wanted)) yield { ...item, standing: await standingOf(item) };
    },
    close: async () => {},
  };
}

export async function withRecords(remote: string | undefined, use: (records: Records) => Promise<void>): Promise<void> {
  const records = remote === undefined ? localRecords() : await remoteRecords(remote);
  await use(records).finally(() => records.close());
}
