import type { openRoutes } from "../../client/api/open.js";
import type { FoundSegment } from "../../client/views.js";
import { pageResponse } from "../../web/page.js";
import { PREFLIGHT } from "../cors.js";
import { answerLength, answerSegment } from "../solve.js";
import type { Handlers } from "./handler.js";
import { describeApi } from "./openapi.js";
import type { Service } from "./service.js";

const preflight = (): Response => new Response(null, { status: 204, headers: PREFLIGHT });

export function openHandlers({ version }: Service): Handlers<typeof openRoutes> {
  let description: object | undefined;
  return {
    "POST /lbsl": ({ body }) => answerLength(body),
    // A query holds no array, so its answer is no list.
    "GET /lbsl": ({ query }) => answerLength(query) as { length: number },
    "POST /lbs": ({ body }) => answerSegment(body),
    "GET /lbs": ({ query }) => answerSegment(query) as FoundSegment,
    "OPTIONS /lbsl": preflight,
    "OPTIONS /lbs": preflight,
    "GET /health": () => ({ status: "ok", version }),
    "GET /openapi.json": () => {
      description ??= describeApi(version);
      return Response.json(description);
    },
    "GET /": ({ raw }) => pageResponse(raw),
    "GET /interview.html": ({ raw }) => pageResponse(raw, "interview"),
  };
}
