// POST /lbsl, answered ahead of the app, as the lbsl function does on AWS. The app's way costs up to twice as much.

import { isAscii } from "node:buffer";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { SOLVE_BODY } from "../../client/api/limits.js";
import { ANY_ORIGIN } from "../cors.js";
import { HttpError } from "../http-error.js";
import { parseJson } from "../json-body.js";
import { answerLength } from "../solve.js";

function respond(response: ServerResponse, chunks: Buffer[]): void {
  const bytes = chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks);
  try {
    // Reading Latin-1 is a plain copy, and reading UTF-8 is not.
    const body = JSON.stringify(answerLength(parseJson(bytes.toString(isAscii(bytes) ? "latin1" : "utf8"))));
    response
      .writeHead(200, { "Content-Type": "application/json", "Content-Length": body.length, ...ANY_ORIGIN })
      .end(body);
  } catch (error) {
    const { status, headers, body } = error instanceof HttpError ? error : new HttpError(500, String(error));
    response.writeHead(status, { ...headers, ...ANY_ORIGIN }).end(body);
  }
}

/** A body of unknown or excessive length is left to the app. */
function takesLane({ method, url, headers }: IncomingMessage): boolean {
  return url === "/lbsl" && method === "POST" && Number(headers["content-length"]) <= SOLVE_BODY.bytes;
}

export function withFastLane(app: RequestListener): RequestListener {
  return (request, response) => {
    if (!takesLane(request)) return app(request, response);
    const chunks: Buffer[] = [];
    request.on("data", (chunk) => chunks.push(chunk)).on("end", () => respond(response, chunks));
  };
}
