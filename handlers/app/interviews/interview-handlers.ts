import type { interviewRoutes } from "../../../client/api/interview.js";
import { handInLate, open, saveDraft, start, submit } from "../../../judge/interviews/candidate-actions.js";
import { EXAMPLES } from "../../../judge/interviews/run.js";
import { addRun, lookAtRun } from "../../../judge/interviews/runs.js";
import { derivedId } from "../../../judge/records/derived-id.js";
import { found, type Handlers } from "../handler.js";
import type { Service } from "../service.js";
import { interviewView } from "./views.js";

export function interviewHandlers(service: Service): Handlers<typeof interviewRoutes> {
  const { store, log } = service;
  return {
    "GET /interview": async ({ invite }) => {
      const view = await interviewView(store, await open(service, invite));
      if (view.status === "invited" || view.status === "started") await service.wakeRunner?.(invite);
      return view;
    },
    "POST /interview/start": async ({ invite }) => interviewView(store, await start(service, invite)),
    "PUT /interview/draft": ({ invite, body, arrivedAt }) => saveDraft(service, invite, body, arrivedAt),
    "PUT /interview/late": ({ invite, body }) => handInLate(service, invite, body),
    "POST /interview/runs": async ({ invite, body: { inputs = EXAMPLES, ...code }, requestId }) => ({
      id: await addRun(service, invite, code, inputs, derivedId(requestId)),
      status: "queued",
    }),
    "GET /interview/runs/{id}": async ({ invite, id }) => {
      const { status, language, source, waiting, outcome } = await found("run", id, () =>
        lookAtRun(service, invite, id),
      );
      return { id, status, language, source, ...(outcome ?? { waiting }) };
    },
    "POST /interview/submit": async ({ invite, body, arrivedAt }) => {
      const ended = await submit(service, invite, body, arrivedAt);
      log("info", "submitted", { id: invite, language: body.language });
      return interviewView(store, ended);
    },
  };
}
