import type { BodyLimit } from "../client/api/limits.js";
import { HttpError } from "./http-error.js";

export function checkBodySize(size: number, { bytes, reason }: BodyLimit): void {
  if (size > bytes) throw new HttpError(413, `the body is over ${bytes.toLocaleString("en-US")} bytes: ${reason}`);
}

export function parseJson(body: string): unknown {
  if (body === "") throw new HttpError(400, "the body is empty: send a JSON object");
  try {
    // Windows tools start a file with a byte order mark.
    return JSON.parse(body.charCodeAt(0) === 0xfeff ? body.slice(1) : body);
  } catch (error) {
    throw new HttpError(400, `the body is not valid JSON: ${(error as Error).message}`);
  }
}
