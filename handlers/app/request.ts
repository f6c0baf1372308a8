import type { HonoRequest } from "hono";
import type { z } from "zod";
import type { BodyLimit } from "../../client/api/limits.js";
import type { Route } from "../../client/api/route.js";
import { clipped } from "../../judge/text/printable.js";
import { sha256 } from "../../judge/text/sha256.js";
import { HttpError } from "../http-error.js";
import { checkBodySize, parseJson } from "../json-body.js";

const LONGEST_ISSUE = 300;

async function readChunks(body: ReadableStream<Uint8Array> | null, limit: BodyLimit): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  // Cancelling would close the connection before the refusal is sent.
  for await (const chunk of body?.values({ preventCancel: true }) ?? []) {
    size += chunk.length;
    checkBodySize(size, limit);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

/** Reads JSON whatever the Content-Type, since `curl -d` calls it a form. Too much is refused unread. */
function readJson(request: HonoRequest, limit: BodyLimit): Promise<unknown> {
  const declared = request.header("Content-Length");
  if (declared === undefined) return readChunks(request.raw.body, limit).then(parseJson);
  checkBodySize(Number(declared), limit);
  // On Node, `text` reads the socket directly, while touching `body` builds a slow web stream.
  return request.raw.text().then(parseJson);
}

/** The value as `schema` gives it, or a 400 that names each bad field. */
function checked<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const issues = result.error.issues.map(({ path, message }) =>
    clipped(path.length > 0 ? `"${path.join(".")}" ${message}` : message, LONGEST_ISSUE),
  );
  throw new HttpError(400, [...new Set(issues)].join("; "));
}

/** The parts of a request that its route declares. */
export async function fieldsOf(request: HonoRequest, { query, headers, body, checksItself }: Route) {
  const check = checksItself ? (_: z.ZodType, value: unknown) => value : checked;
  const named = Object.keys(headers?.shape ?? {}).map((name) => [name, request.header(name)]);
  return {
    query: query && check(query, request.query()),
    headers: headers && check(headers, Object.fromEntries(named)),
    body: body && check(body.schema, await readJson(request, body.limit)),
  };
}

/** The same for the same key and `content`. With no key, each request is another. */
export function requestIdOf(request: HonoRequest, content: unknown): string {
  const key = request.method === "GET" ? undefined : request.header("Idempotency-Key");
  return key ? sha256(JSON.stringify([key, content])) : crypto.randomUUID();
}
