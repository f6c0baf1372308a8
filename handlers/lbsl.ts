// The lbsl function: /lbsl and /lbs over HTTP, and a direct Invoke. The package exports it as lbs-judge/handler.
// It must import nothing of judge/, and no package, so that it stays small and starts at once.

import { functionRefusal } from "../client/api/function-refusal.js";
import { SOLVE_BODY } from "../client/api/limits.js";
import { accepts } from "../web/encoding.js";
import { ANY_ORIGIN, PREFLIGHT } from "./cors.js";
import { HttpError } from "./http-error.js";
import { checkBodySize, parseJson } from "./json-body.js";
import { answerLength, answerSegment } from "./solve.js";

/** What is read of an HTTP API's event or a function URL's. A REST API's has `httpMethod` and `path` instead. */
interface HttpEvent {
  readonly requestContext: { readonly http?: { readonly method: string } };
  readonly httpMethod?: string;
  readonly routeKey?: string;
  readonly rawPath?: string;
  readonly path?: string;
  readonly headers?: Readonly<Record<string, string | undefined>> | null;
  readonly queryStringParameters?: object | null;
  readonly body?: string | null;
  readonly isBase64Encoded?: boolean;
}

interface HttpResult {
  readonly statusCode: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: string;
  readonly isBase64Encoded?: boolean;
}

const methodOf = (event: Partial<HttpEvent> | null | undefined): string | undefined =>
  event?.requestContext?.http?.method ?? event?.httpMethod;

/** By the route, which the gateway throttled by. Where one route takes every path, by the path. */
function routeOf({ routeKey = "", rawPath, path }: HttpEvent): string {
  const named = (text = ""): string | undefined => /\/(lbsl|lbs|health)\/?$/.exec(text)?.[1];
  return named(routeKey) ?? named(rawPath ?? path) ?? "lbsl";
}

function requestOf(event: HttpEvent): unknown {
  if (methodOf(event) !== "POST") return event.queryStringParameters ?? {};
  const sent = event.body ?? "";
  checkBodySize(Buffer.byteLength(sent, event.isBase64Encoded ? "base64" : "utf8"), SOLVE_BODY);
  return parseJson(event.isBase64Encoded ? Buffer.from(sent, "base64").toString() : sent);
}

/** Under this, compression saves less than its header costs. */
const COMPRESSED_FROM = 1024;

/** Data out is most of what a long answer costs. */
async function success(answer: object, event: HttpEvent): Promise<HttpResult> {
  const body = JSON.stringify(answer);
  const headers = { "Content-Type": "application/json", ...ANY_ORIGIN, Vary: "Accept-Encoding" };
  // A REST API passes base64 on as text, unless its owner has set binary types.
  const mayCompress = event.requestContext?.http && accepts(event.headers?.["accept-encoding"], "gzip");
  if (body.length < COMPRESSED_FROM || !mayCompress) return { statusCode: 200, headers, body };
  const { constants, gzipSync } = await import("node:zlib");
  // With two symbols, a search for repeats is slow and gains nothing on the worst input. A list repeats its names.
  const options = "results" in answer ? { level: 1 } : { strategy: constants.Z_HUFFMAN_ONLY };
  const packed = gzipSync(body, options).toString("base64");
  return { statusCode: 200, headers: { ...headers, "Content-Encoding": "gzip" }, body: packed, isBase64Encoded: true };
}

async function respond(event: HttpEvent): Promise<HttpResult> {
  if (methodOf(event) === "OPTIONS") return { statusCode: 204, headers: PREFLIGHT };
  // The token's hash is set only by a deployment with solver=token. A direct Invoke is IAM's to allow.
  const { LBS_VERSION: version = "unknown", LBS_TOKEN_SHA256: tokenHash } = process.env;
  const route = routeOf(event);
  if (route === "health") return success({ status: "ok", version, only: "solver" }, event);
  try {
    const authorization = event.headers?.authorization ?? event.headers?.Authorization;
    // Loading Node's cryptography would be most of a cold start's own work.
    if (tokenHash) (await import("./bearer.js")).checkToken(authorization, tokenHash);
    return await success((route === "lbs" ? answerSegment : answerLength)(requestOf(event)), event);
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

/**
 * Takes the events of an HTTP API, a REST API or a function URL: a path that ends in /lbs gives the segment, and any
 * other but /health the length. A direct Invoke sends `{s}` or `{inputs}`, with `segment: true` for what /lbs answers.
 */
export async function handler(event: unknown): Promise<object> {
  return methodOf(event as HttpEvent) === undefined ? answerDirectly(event) : respond(event as HttpEvent);
}
