import type { MiddlewareHandler } from "hono";
import { HttpError } from "../http-error.js";

export interface Rate {
  readonly perSecond: number;
  readonly burst: number;
}

/** A token bucket. The function that it gives takes one request from it, or refuses. */
export function createBucket({ perSecond, burst }: Rate): () => void {
  let tokens = burst;
  let filledAt = performance.now();
  return () => {
    const now = performance.now();
    tokens = Math.min(burst, tokens + ((now - filledAt) / 1000) * perSecond);
    filledAt = now;
    if (tokens < 1) {
      const headers = { "Retry-After": String(Math.ceil((1 - tokens) / perSecond)) };
      throw new HttpError(429, `too many requests: the limit is ${perSecond} a second`, { headers });
    }
    tokens--;
  };
}

/** One bucket for all callers, as API Gateway has. */
export function throttle(rate: Rate): MiddlewareHandler {
  const take = createBucket(rate);
  return (_, next) => {
    take();
    return next();
  };
}
