import type { openRoutes } from "../../client/api/open.js";
import { pageResponse } from "../../web/page.js";
import { answerLength, answerSegment } from "../solve.js";
import type { Handlers } from "./handler.js";
import { describeApi } from "./openapi.js";
import type { Service } from "./service.js";

export function openHandlers({ version }: Service): Handlers<typeof openRoutes> {
  let description: object | undefined;
  return {
    "POST /lbsl": ({ body }) => answerLength(body),
    "GET /lbsl": ({ query }) => answerLength(query),
    "POST /lbs": ({ body }) => answerSegment(body),
    "GET /lbs": ({ query }) => answerSegment(query),
    "GET /openapi.json": () => {
      description ??= describeApi(version);
      return Response.json(description);
    },
    "GET /": ({ raw }) => pageResponse(raw),
    "GET /interview.html": ({ raw }) => pageResponse(raw, "interview"),
  };
}
