import { HttpError } from "../http-error.js";

export interface Rate {
  readonly perSecond: number;
  readonly burst: number;
}

export interface Bucket {
  readonly tokens: number;
  readonly usedAt: number;
}

/** A token bucket for each caller. The function that it gives takes one request from a caller's, or refuses. */
export function createThrottle(
  { perSecond, burst }: Rate,
  buckets = new Map<string, Bucket>(),
): (caller: string) => void {
  return (caller) => {
    const now = performance.now();
    const level = ({ tokens, usedAt }: Bucket): number => tokens + ((now - usedAt) / 1000) * perSecond;
    // The map is in order of last use, and a bucket that has filled up again is as good as none.
    for (const [idle, bucket] of buckets) {
      if (level(bucket) < burst) break;
      buckets.delete(idle);
    }
    const tokens = Math.min(burst, level(buckets.get(caller) ?? { tokens: burst, usedAt: now }));
    if (tokens < 1) {
      const headers = { "Retry-After": String(Math.ceil((1 - tokens) / perSecond)) };
      throw new HttpError(429, `too many requests: the limit is ${perSecond} a second`, { headers });
    }
    buckets.delete(caller);
    buckets.set(caller, { tokens: tokens - 1, usedAt: now });
  };
}
