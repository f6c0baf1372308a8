// The checks that need the token. All that they store is under one name and one seed, and is deleted at the end.

import type { Route } from "../../client/api/route.js";
import { routes } from "../../client/api/routes.js";
import { connectionTo } from "../../client/connection.js";
import type { Client } from "../../client/http.js";
import { createInterviewClient } from "../../client/interview.js";
import type { NewInvite } from "../../client/interview-views.js";
import { sleep } from "../../client/transport.js";
import type { LanguageId } from "../../judge/languages/catalogue.js";
import { languages } from "../../judge/languages/catalogue.js";
import { sampleSource } from "../../judge/languages/starter.js";
import { runLabel } from "../../judge/reports/timeline-wording.js";
import type { Verdict } from "../../judge/schema/report.js";
import { clipped } from "../../judge/text/printable.js";
import { capacityText } from "./capacity-text.js";
import type { Check } from "./check.js";
import { expectRefused, expectSame } from "./check.js";

export const CHECK_CANDIDATE = "lbs check";

export interface Session {
  readonly url: string;
  readonly client: Client;
  readonly seed: string;
  /** For each grading and run. */
  readonly waitMs: number;
  /** The ids of the records and invites made so far. */
  readonly made: Set<string>;
}

const QUEUE_ADVICE = "On a laptop, run lbs doctor beside the server. On AWS, read the grader's log.";

export function samplesIn(language: LanguageId): [kind: string, source: string, verdict: Verdict][] {
  const starter = sampleSource(language, "starter");
  const { comment, endlessLoop } = languages[language];
  return [
    ["right", sampleSource(language, "reference"), "accepted"],
    ["wrong", starter, "wrong_answer"],
    ["looping", starter.replace(`${comment} Your code here.`, () => endlessLoop), "time_limit_exceeded"],
  ];
}

export function privateRoutesCheck({ url }: Session): Check {
  const { send } = connectionTo({ url: url.replace(/#.*/, "") });
  return {
    name: "private routes refuse a caller with no token",
    advice:
      "A 403 means that it was deployed without LBS_TOKEN. Any other answer may mean that a proxy adds the token for everyone.",
    async run() {
      for (const [route, { caller }] of Object.entries<Route>(routes)) {
        // No record has this id, so a route that is open deletes nothing.
        if (caller !== "anyone") await expectRefused(route, send(route as "GET /invites/{id}", { id: "0" }), 401);
      }
    },
  };
}

/** The statement needs the token and no record, so nothing else can be at fault. */
export function tokenCheck({ client }: Session): Check {
  return {
    name: "the token is accepted",
    advice: "Set LBS_TOKEN to the token that the judge was started or deployed with. Without it nothing can be graded.",
    run: () => client.statement(),
  };
}

/** `onInvite` is given an invite with all the languages that are on offer. */
export function recordsCheck({ url, client, seed, made }: Session, onInvite: (invite: NewInvite) => void): Check {
  return {
    name: "the records can be read and written",
    advice:
      "On AWS, check that the table exists in the stack's region, under the name in existingTable if you gave one. " +
      "On a laptop, check the file that LBS_DB names, and the room on its disk.",
    async run(note) {
      const status = await connectionTo({ url, token: process.env.LBS_TOKEN?.trim() })
        .ask("GET /status", {}, "version")
        // Releases before 0.4.0 lack the route.
        .catch((error) => (error.reason === "no_route" ? undefined : Promise.reject(error)));
      if (status?.storeProblem) throw new Error(`the judge cannot read its records: ${status.storeProblem}`);
      if (status?.capacity) note(capacityText(status.capacity));
      const invite = await client.invite({ candidate: CHECK_CANDIDATE, seed, expiresInDays: 1 });
      made.add(invite.id);
      onInvite(invite);
    },
  };
}

export function gradingChecks({ client, seed, waitMs, made }: Session, language: LanguageId): Check[] {
  return samplesIn(language).map(([kind, source, verdict]) => ({
    name: `a ${kind} file in ${language}`,
    advice: QUEUE_ADVICE,
    async run() {
      const { id } = await client.submit({ language, source, seed, candidate: CHECK_CANDIDATE });
      made.add(id);
      const { verdict: actual, error } = await client.wait(id, { waitMs });
      expectSame(`its verdict${error ? ` (${clipped(error.message, 200)})` : ""}`, actual, verdict);
    },
  }));
}

export function interviewCheck(
  { url, client, waitMs }: Session,
  { id, token }: NewInvite,
  language: LanguageId,
): Check {
  const candidate = createInterviewClient({ url: url.replace(/#.*/, ""), token });
  const code = { language, source: sampleSource(language, "reference") };
  return {
    name: `an interview in ${language}`,
    advice: `If a proxy is in front, it must pass every path that starts with /interview. ${QUEUE_ADVICE}`,
    async run() {
      await connectionTo({ url }).send("GET /interview.html", { withoutToken: true });
      await candidate.start();
      await candidate.saveDraft(code);
      expectSame("the saved draft", (await candidate.view()).draft?.source, code.source);
      const runId = await candidate.startRun(code);
      const until = Date.now() + waitMs;
      let run = await candidate.getRun(runId);
      for (; run.status !== "done" && Date.now() < until; run = await candidate.getRun(runId)) await sleep(300);
      expectSame(
        `the run${run.error ? ` (${clipped(run.error.message, 200)})` : ""}`,
        runLabel(run).text,
        "3 of 3 right",
      );
      await candidate.submit(code);
      expectSame("its verdict", (await client.wait(id, { waitMs })).verdict, "accepted");
    },
  };
}

export function deletionCheck({ client, made }: Session): Check {
  return {
    name: "what the check made is deleted",
    advice: `Remove it with: lbs delete --candidate "${CHECK_CANDIDATE}" --remote URL`,
    async run() {
      for (const id of made) if (!(await client.deleteInvite(id))) await client.delete(id);
      for (const id of made)
        if ((await client.getInvite(id)) ?? (await client.get(id))) throw new Error(`${id} is still there`);
    },
  };
}
