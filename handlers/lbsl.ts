// The lbsl function: /lbsl and /lbs through API Gateway, and a direct Invoke.

import { constants, gzipSync } from "node:zlib";
import type { APIGatewayProxyEventV2, APIGatewayProxyStructuredResultV2 } from "aws-lambda";
import { functionRefusal } from "../client/api/function-refusal.js";
import { SOLVE_BODY } from "../client/api/limits.js";
import { accepts } from "../web/encoding.js";
import { checkToken } from "./bearer.js";
import { ANY_ORIGIN, PREFLIGHT } from "./cors.js";
import { HttpError } from "./http-error.js";
import { checkBodySize, parseJson } from "./json-body.js";
import { answerLength, answerSegment } from "./solve.js";

function isHttp(event: unknown): event is APIGatewayProxyEventV2 {
  return (event as Partial<APIGatewayProxyEventV2> | null)?.requestContext?.http !== undefined;
}

function requestOf({ requestContext, queryStringParameters, body, isBase64Encoded }: APIGatewayProxyEventV2): unknown {
  if (requestContext.http.method !== "POST") return queryStringParameters ?? {};
  const sent = body ?? "";
  checkBodySize(Buffer.byteLength(sent, isBase64Encoded ? "base64" : "utf8"), SOLVE_BODY);
  return parseJson(isBase64Encoded ? Buffer.from(sent, "base64").toString() : sent);
}

/** Under this, compression saves less than its header costs. */
const COMPRESSED_FROM = 1024;

/** Data out is most of what a long segment costs. */
function success(body: string, { headers: asked }: APIGatewayProxyEventV2): APIGatewayProxyStructuredResultV2 {
  const headers = { "Content-Type": "application/json", ...ANY_ORIGIN, Vary: "Accept-Encoding" };
  const isPlain = body.length < COMPRESSED_FROM || !accepts(asked?.["accept-encoding"], "gzip");
  if (isPlain) return { statusCode: 200, headers, body };
  // With two symbols, a search for repeats is slow and gains nothing on the worst input.
  const packed = gzipSync(body, { strategy: constants.Z_HUFFMAN_ONLY }).toString("base64");
  return { statusCode: 200, headers: { ...headers, "Content-Encoding": "gzip" }, body: packed, isBase64Encoded: true };
}

function respond(event: APIGatewayProxyEventV2): APIGatewayProxyStructuredResultV2 {
  if (event.requestContext.http.method === "OPTIONS") return { statusCode: 204, headers: PREFLIGHT };
  try {
    // Set only by a deployment with solver=token. A direct Invoke is IAM's to allow.
    const tokenHash = process.env.LBS_TOKEN_SHA256;
    if (tokenHash) checkToken(event.headers?.authorization, tokenHash);
    const answer = event.routeKey.endsWith("/lbs") ? answerSegment : answerLength;
    return success(JSON.stringify(answer(requestOf(event))), event);
  } catch (error) {
    if (!(error instanceof HttpError)) throw error;
    return { statusCode: error.status, headers: { ...error.headers, ...ANY_ORIGIN }, body: error.body };
  }
}

function answerDirectly(event: unknown): object {
  try {
    return (event as { segment?: unknown } | null)?.segment === true ? answerSegment(event) : answerLength(event);
  } catch (error) {
    throw error instanceof HttpError ? functionRefusal(error.status, error.message) : error;
  }
}

/** A direct Invoke sends `{s}`, with `segment: true` for what /lbs answers. */
export async function handler(event: unknown): Promise<object> {
  return isHttp(event) ? respond(event) : answerDirectly(event);
}
