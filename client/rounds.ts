import type { Round } from "../judge/reports/round.js";
import { roundFrom } from "../judge/reports/round-rows.js";
import type * as entries from "./api/entries.js";
import { MAX_PAGE_SIZE } from "./api/limits.js";
import type * as api from "./api/rounds.js";
import type { Checked, Sent } from "./api/route.js";
import { type ChangeOptions, type Connection, type Download, unlessMissing } from "./connection.js";
import type { NewLink } from "./interview-views.js";
import { everyItem } from "./pages.js";
import { ServiceError } from "./service-error.js";
import { sleep } from "./transport.js";
import type { Receipt, UploadView } from "./views.js";

export interface NewRound extends Sent<typeof api.newRound> {}
export interface RoundAmendment extends Sent<typeof api.roundAmendment> {}
export interface RoundSummary extends Checked<typeof api.roundSummary> {}
export interface RoundList extends Checked<typeof api.roundList> {}
export interface RoundView extends Checked<typeof api.roundView> {}
export interface EntryAmendment extends Sent<typeof entries.entryAmendment> {}
export interface EntryView extends Checked<typeof entries.entryView> {}
export interface RejudgeRequest extends Sent<typeof entries.rejudgeRequest> {}
export type RoundFormat = (typeof api.roundFormats)[number];

export interface AddedFiles {
  /** One for each solution. A file that the round had already keeps its record. */
  readonly records: readonly Receipt[];
  /** Those that were given as such, and those that this judge cannot grade. */
  readonly passedOver: UploadView["passedOver"];
}

export interface AddOptions {
  /** The function to call, or "main". */
  readonly entry?: string;
  readonly onProgress?: (sent: number, people: number) => void;
}

/** Stored rounds, and the people in them. For a person, `id` is that of their entry, their invite or any of their records. */
export interface Rounds {
  listRounds(query?: { readonly limit?: number; readonly cursor?: string }): Promise<RoundList>;
  /** By its name in any letter case. */
  findRound(name: string): Promise<RoundSummary | undefined>;
  /** Makes a round, or finds the one with that name. It is refused if that has other terms. */
  openRound(request?: NewRound, options?: ChangeOptions): Promise<RoundSummary>;
  /** With a row for each person. Undefined if no round has that id. */
  getRound(id: string): Promise<RoundView | undefined>;
  /** Every report and source, for `roundCsv`, `roundHtml` and `roundJunit`. It has no limit of size. */
  roundResults(round: RoundSummary): Promise<Round>;
  roundFile(id: string, format: RoundFormat): Promise<Download>;
  amendRound(id: string, amendment: RoundAmendment): Promise<RoundSummary>;
  /** Adds what `readUploads` or `readRound` found, and queues it. It waits while the queue is full. */
  addFiles(id: string, files: UploadView, options?: AddOptions): Promise<AddedFiles>;
  /** New links for all who have not opened theirs. Their earlier links stop working. */
  relinkRound(id: string, options?: ChangeOptions): Promise<readonly NewLink[]>;
  /** Removes it with all its invites and records. False if no round has that id. */
  deleteRound(id: string): Promise<boolean>;
  getEntry(id: string): Promise<EntryView | undefined>;
  /** Marks a result by hand, or moves a person into a round. */
  amendEntry(id: string, amendment: EntryAmendment): Promise<EntryView>;
  /** Queues a new grading, for `wait`. */
  rejudge(
    id: string,
    request?: RejudgeRequest,
    options?: ChangeOptions,
  ): Promise<Receipt & { readonly counts: boolean }>;
  deleteEntry(id: string): Promise<boolean>;
}

/** In one request: under Lambda's 6 MB even if JSON triples it, and few enough people to store within its 30 s. */
const BATCH = { characters: 1_500_000, people: 100 };
const FULL_QUEUE_PAUSE_MS = 10_000;

async function whileFull<T>(send: () => Promise<T>): Promise<T> {
  for (; ; await sleep(FULL_QUEUE_PAUSE_MS)) {
    try {
      return await send();
    } catch (error) {
      if (!(error instanceof ServiceError && error.reason === "queue_full")) throw error;
    }
  }
}

/** A person's files stay together, since a later request would replace them. */
function batchesOf({ entrants, passedOver }: UploadView): { files: UploadView; people: number }[] {
  const sizes = new Map<string | undefined, number>(passedOver.map(({ candidate }) => [candidate, 0]));
  for (const one of entrants) sizes.set(one.candidate, (sizes.get(one.candidate) ?? 0) + JSON.stringify(one).length);
  const batches: { names: Set<string | undefined>; characters: number }[] = [];
  for (const [name, size] of sizes) {
    let last = batches.at(-1);
    if (!last || last.names.size >= BATCH.people || last.characters + size > BATCH.characters) {
      last = { names: new Set(), characters: 0 };
      batches.push(last);
    }
    last.names.add(name);
    last.characters += size;
  }
  return batches.map(({ names }) => {
    const isIn = ({ candidate }: { candidate?: string }): boolean => names.has(candidate);
    return { files: { entrants: entrants.filter(isIn), passedOver: passedOver.filter(isIn) }, people: names.size };
  });
}

export function roundsAt({ ask, download, remove }: Connection): Rounds {
  return {
    listRounds: (query = {}) => ask("GET /rounds/all", { query }, "items"),
    findRound: async (name) => (await ask("GET /rounds/all", { query: { name } }, "items")).items[0],
    openRound: (body = {}, options) => ask("POST /rounds/new", { body, ...options }, "seed"),
    getRound: (id) => ask("GET /rounds/{id}", { id }, "rows").catch(unlessMissing),
    async roundResults(round) {
      const page = (cursor?: string) =>
        ask("GET /rounds/{id}/results", { id: round.id, query: { cursor, limit: MAX_PAGE_SIZE } }, "items");
      const results = [];
      for await (const result of everyItem(page)) results.push(result);
      return roundFrom(round, results.reverse());
    },
    roundFile: (id, format) => download("GET /rounds/{id}/file", { id, query: { format } }),
    amendRound: (id, body) => ask("PATCH /rounds/{id}", { id, body }, "seed"),
    async addFiles(id, upload, { entry, onProgress } = {}) {
      const batches = batchesOf(upload);
      const everyone = batches.reduce((sum, { people }) => sum + people, 0);
      const answers: AddedFiles[] = [];
      let sent = 0;
      for (const { files, people } of batches) {
        onProgress?.(sent, everyone);
        answers.push(
          await whileFull(() => ask("POST /rounds/{id}/files", { id, body: { ...files, entry } }, "records")),
        );
        sent += people;
      }
      return {
        records: answers.flatMap(({ records }) => records),
        passedOver: answers.flatMap(({ passedOver }) => passedOver),
      };
    },
    relinkRound: async (id, options) => (await ask("POST /rounds/{id}/links", { id, ...options }, "links")).links,
    deleteRound: (id) => remove("DELETE /rounds/{id}", id),
    getEntry: (id) => ask("GET /entries/{id}", { id }, "candidate").catch(unlessMissing),
    amendEntry: (id, body) => ask("PATCH /entries/{id}", { id, body }, "candidate"),
    rejudge: (id, body = {}, options) => ask("POST /entries/{id}/rejudge", { id, body, ...options }, "counts"),
    deleteEntry: (id) => remove("DELETE /entries/{id}", id),
  };
}
