import { createInterviewClient } from "../../../client/interview.js";

/** A call that hangs holds up the saves behind it, so it is soon sent again. */
const TIMEOUT_MS = 10_000;
/** Browsers let a request outlive its tab only if it is under 64 KB. */
const LASTING_LENGTH = 16_000;

/** It stays in the address, so that a bookmark or a restored tab leads back in. A mail may add a full stop to it. */
export const token = /^#token(?:=|%3D)(\w+)/i.exec(location.hash)?.[1];

/** The page does its own retrying, and says so meanwhile. */
export const api = createInterviewClient({
  url: location.origin + location.pathname,
  token,
  retries: 0,
  timeoutMs: TIMEOUT_MS,
  async fetch(url, init) {
    const isSave = init.method === "PUT";
    const response = await fetch(url, { ...init, keepalive: isSave && String(init.body).length < LASTING_LENGTH });
    // Such as the sign-in page of a network.
    if (isSave && response.ok && response.status !== 204) throw new Error("something else answered in its place");
    return response;
  },
});
