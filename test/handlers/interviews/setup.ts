import { onTestFinished, vi } from "vitest";
import { createClient, createInterviewClient } from "../../../client/index.js";
import { everyItem } from "../../../client/pages.js";
import { settleDueInvites } from "../../../judge/interviews/upkeep.js";
import { reportOn } from "../../judge/records/stores.js";
import { openApp, TOKEN } from "../app.js";
import { workJob } from "../jobs.js";

export const MINUTE = 60_000;
export const code = (source, revision?) => ({ language: "python" as const, source, revision });

/** The app on a store from `open`, on a clock that moves only when told to, with no grader behind it. */
export async function openInterviews(open, changes = {}) {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const { store, opening } = await open();
  const { app, service, lines, handedOver } = await openApp({ store, ...changes });
  const direct = { retries: 0, fetch: (url, init) => app.request(url, init) };
  const judge = createClient({ url: "http://localhost", token: TOKEN, ...direct });

  async function invite(terms = {}) {
    const made = await judge.invite({ candidate: "candidate-a", ...terms });
    return { ...made, ...createInterviewClient({ url: made.url, ...direct }) };
  }
  async function started(terms = {}) {
    const candidate = await invite(terms);
    await candidate.start();
    return candidate;
  }
  const send = (method, path, token?, body?) =>
    app.request(path, {
      method,
      headers: token === undefined ? {} : { Authorization: `Bearer ${token}` },
      body: method === "GET" ? undefined : JSON.stringify(body ?? {}),
    });
  const echo = async ({ inputs }) => ({
    results: inputs.map((input) => ({ input, expected: 2, actual: 2, output: "printed-by-the-run" })),
    notes: [],
  });
  return {
    ...{ app, service, store, opening, judge, lines, handedOver, invite, started, send },
    pass: (ms) => vi.setSystemTime(Date.now() + ms),
    work: (id, executeRun = echo) => workJob("run", id, { store, log: service.log, leaseMs: MINUTE, executeRun }),
    /** Grades a record: code that says "right" is accepted. */
    grade: (id, before = async () => {}) =>
      workJob("grading", id, {
        store,
        grade: async (record) => {
          await before();
          return reportOn(record, record.submission.source.includes("right") ? "accepted" : "compile_error");
        },
      }),
    settleDueInvites: () =>
      settleDueInvites(service, (_, error) => {
        throw error;
      }),
  };
}

export const refused = (status, reason?) => ({ status, ...(reason && { cause: { reason } }) });

export async function historyOf(judge, id) {
  const edits = [];
  for await (const edit of everyItem((cursor) => judge.history(id, cursor))) edits.push(edit);
  return edits;
}
