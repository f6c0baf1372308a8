import type { LanguageId } from "../judge/languages/catalogue.js";
import type { Report } from "../judge/schema/report.js";
import type { Audit } from "../judge/suites/audit/audit-schema.js";
import type { FormatName } from "../judge/suites/format-names.js";
import type { UploadedFile } from "../judge/suites/readers/source.js";
import type { TaskId } from "../judge/tasks/catalogue.js";
import { type ChangeOptions, type ClientOptions, connectionTo, type Download, unlessMissing } from "./connection.js";
import { type Invites, invitesAt } from "./invites.js";
import { type Rounds, roundsAt } from "./rounds.js";
import { ServiceError } from "./service-error.js";
import { type AskSolver, solverThrough } from "./solver.js";
import { type Team, teamAt } from "./team.js";
import { sleep } from "./transport.js";
import type {
  Receipt,
  RoundRequest,
  Solver,
  SubmissionAmendment,
  SubmissionList,
  SubmissionQuery,
  SubmissionRequest,
  SubmissionView,
  UploadView,
} from "./views.js";

/** A laptop needs about this long for a full queue. */
const DEFAULT_WAIT_MS = 60 * 60_000;
const FIRST_POLL_MS = 200;
const LONGEST_POLL_MS = 3000;

export interface SubmitOptions extends ChangeOptions {
  readonly signal?: AbortSignal;
}

export interface WaitOptions {
  /** Default: an hour. */
  readonly waitMs?: number;
  /** Told, perhaps more than once, if every case is known to be right while the classes are still being measured. */
  readonly onAllRight?: (cases: number) => void;
  readonly signal?: AbortSignal;
}

export interface SuiteQuery {
  readonly seed: string;
  readonly format?: FormatName;
  readonly task?: TaskId;
  readonly count?: number;
  readonly maxLength?: number;
  readonly shapes?: readonly string[];
  readonly suiteVersion?: number;
  readonly subtasks?: boolean;
  readonly zip?: boolean;
}

export interface Client extends Solver, Invites, Rounds, Team {
  submit(request: SubmissionRequest, options?: SubmitOptions): Promise<Receipt>;
  /** Polls until the submission is graded. */
  wait(id: string, options?: WaitOptions): Promise<Report>;
  /** Submits and waits. */
  grade(request: SubmissionRequest, options?: SubmitOptions & WaitOptions): Promise<Report>;
  /** Undefined if no submission has that id. */
  get(id: string): Promise<SubmissionView | undefined>;
  /** Renames a record, or keeps a note on it. */
  amend(id: string, amendment: SubmissionAmendment): Promise<SubmissionView>;
  /** Removes a record with its rejudged copies, and its invite if it came from one. False if no submission has that id. */
  delete(id: string): Promise<boolean>;
  list(query?: SubmissionQuery): Promise<SubmissionList>;
  /** Finds the submissions in files, folders and zips, as `lbs judge` does. It stores and grades nothing. */
  readUploads(files: readonly { readonly path: string; readonly bytes: Uint8Array }[]): Promise<UploadView>;
  /** These submissions, ranked, as a file. */
  roundOfSubmissions(request: RoundRequest): Promise<Download>;
  suite(query: SuiteQuery): Promise<Download>;
  /** Which known mistakes these tests let through, as `lbs audit` tells. Nothing is run or stored. */
  audit(files: readonly UploadedFile[], options?: { readonly task?: TaskId }): Promise<Audit>;
}

/** In pieces, since a browser has no Buffer and a call takes only so many arguments. */
function base64Of(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let i = 0; i < bytes.length; i += 3 * 4096)
    pieces.push(btoa(String.fromCharCode(...bytes.subarray(i, i + 3 * 4096))));
  return pieces.join("");
}

/** Calls reject with a ServiceError, or with an InputError before anything is sent. */
export function createClient(options: ClientOptions): Client {
  const connection = connectionTo(options);
  const { ask, download, remove } = connection;

  const view = async (id: string, signal?: AbortSignal): Promise<SubmissionView> =>
    ask("GET /submissions/{id}", { id, signal }, "source");

  const submit: Client["submit"] = async (request, options) => {
    const body = request as SubmissionRequest & { language?: LanguageId };
    return ask("POST /submissions", { body, ...options }, "id");
  };

  const wait: Client["wait"] = async (id, { waitMs = DEFAULT_WAIT_MS, signal, onAllRight } = {}) => {
    const deadline = performance.now() + waitMs;
    for (let pause = FIRST_POLL_MS; ; pause = Math.min(1.25 * pause, LONGEST_POLL_MS)) {
      const { status, report, allRight } = await view(id, signal);
      if (report !== undefined) return report;
      if (allRight !== undefined) onAllRight?.(allRight);
      const left = deadline - performance.now();
      if (left <= 0) throw new ServiceError(`submission ${id} is still ${status} after ${waitMs / 1000} s`);
      await sleep(Math.min(pause, left), signal);
    }
  };

  /** The token goes only to a solver that has asked for it. */
  let solverNeedsToken = false;
  const askSolver: AskSolver = async (route, body, field) => {
    const withoutToken = !solverNeedsToken;
    try {
      // Which fields the answer has depends on the request, which the route's type cannot say.
      return (await ask(`POST /${route}`, { body, withoutToken }, field as never)) as never;
    } catch (error) {
      if (!withoutToken || (error as ServiceError).status !== 401) throw error;
      solverNeedsToken = true;
      return askSolver(route, body, field);
    }
  };

  return {
    ...invitesAt(connection),
    ...roundsAt(connection),
    ...teamAt(connection),
    ...solverThrough(askSolver, options),
    submit,
    wait,
    grade: async (request, settings) => wait((await submit(request, settings)).id, settings),
    get: (id) => view(id).catch(unlessMissing),
    amend: (id, body) => ask("PATCH /submissions/{id}", { id, body }, "source"),
    delete: (id) => remove("DELETE /submissions/{id}", id),
    list: (query = {}) => ask("GET /submissions", { query }, "items"),
    readUploads: (files) =>
      ask(
        "POST /uploads",
        { body: { files: files.map(({ path, bytes }) => ({ path, base64: base64Of(bytes) })) } },
        "entrants",
      ),
    roundOfSubmissions: (body) => download("POST /rounds", { body }),
    audit: (files, { task } = {}) =>
      ask(
        "POST /audits",
        { body: { task, files: files.map(({ path, bytes }) => ({ path, base64: base64Of(bytes) })) } },
        "missed",
      ),
    suite: (query) => download("GET /suites", { query }),
  };
}
