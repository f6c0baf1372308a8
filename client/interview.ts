import { isSameCode } from "../judge/interviews/invite.js";
import { type ClientOptions, connectionTo } from "./connection.js";
import type { Edit, InterviewView, RunRequest, RunView } from "./interview-views.js";
import { sleep } from "./transport.js";

const POLL_MS = 400;

/** The candidate's side of an interview. */
export interface InterviewClient {
  view(): Promise<InterviewView>;
  start(): Promise<InterviewView>;
  /** With a `revision`, the saved draft has the next one. */
  saveDraft(edit: Edit): Promise<void>;
  /** Queues a run, and gives its id. */
  startRun(request: RunRequest): Promise<string>;
  getRun(id: string): Promise<RunView>;
  /** Queues a run, and waits for it. The judge itself gives up on one that takes too long. */
  run(request: RunRequest): Promise<RunView>;
  /** Resolves too if this very code was submitted before. */
  submit(edit: Edit): Promise<InterviewView>;
  /** After the end: shows the interviewer text that could not be saved in time. It does not count. */
  handInLate(edit: Omit<Edit, "edits">): Promise<void>;
}

/** `url` is an invite's link. Calls reject as those of `createClient` do. */
export function createInterviewClient(options: ClientOptions): InterviewClient {
  const { send, ask } = connectionTo(options);
  const view: InterviewClient["view"] = () => ask("GET /interview", {}, "languages");
  const startRun: InterviewClient["startRun"] = async (body) => (await ask("POST /interview/runs", { body }, "id")).id;
  const getRun: InterviewClient["getRun"] = (id) => ask("GET /interview/runs/{id}", { id }, "status");
  return {
    view,
    start: () => ask("POST /interview/start", {}, "languages"),
    saveDraft: async (body) => void (await send("PUT /interview/draft", { body })),
    handInLate: async (body) => void (await send("PUT /interview/late", { body })),
    startRun,
    getRun,
    async run(request) {
      const id = await startRun(request);
      for (;;) {
        await sleep(POLL_MS);
        const run = await getRun(id);
        if (run.status === "done") return run;
      }
    },
    submit: async (edit) =>
      ask("POST /interview/submit", { body: edit }, "languages").catch(async (error) => {
        const current = error.status === 409 ? await view() : undefined;
        if (current?.status === "submitted" && isSameCode(edit, current.draft)) return current;
        throw error;
      }),
  };
}
