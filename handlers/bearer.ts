// Imports no package and nothing of judge/, since the lbsl function bundles it.

import { createHash, timingSafeEqual } from "node:crypto";
import { HttpError } from "./http-error.js";

export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

export function unauthorized(detail: string): HttpError {
  return new HttpError(401, detail, { headers: { "WWW-Authenticate": "Bearer" } });
}

/** The token in an Authorization header. */
export function bearerOf(header: string | undefined): string {
  const sent = /^Bearer +(\S+)$/i.exec(header ?? "")?.[1];
  if (sent === undefined) throw unauthorized("the token is missing: send the header Authorization: Bearer TOKEN");
  return sent;
}

/** Hashes are compared, and in constant time, so an answer's timing tells nothing, not even the token's length. */
export function hasHash(token: string, tokenHash: string): boolean {
  return timingSafeEqual(Buffer.from(hashToken(token)), Buffer.from(tokenHash));
}

export function checkToken(header: string | undefined, tokenHash: string): void {
  if (!hasHash(bearerOf(header), tokenHash)) throw unauthorized("the token is wrong");
}
