// What the benchmarks of both stores ask of the API. The page makes the same requests.

import { fileURLToPath } from "node:url";
import { createApp } from "../handlers/app/app.js";
import { hashToken } from "../handlers/bearer.js";
import { readUploads } from "../judge/folders/read-uploads.js";
import { packageVersion } from "../judge/installation/version.js";
import type { FullStore } from "../judge/records/store.js";
import { downloadSuite } from "../judge/suites/download.js";

export const RELEASE = fileURLToPath(new URL("../../test/release/0.1.0", import.meta.url));
/** The fewest records with which each request below gets as many as from a large store. */
export const SMALL = 40;

export const idOf = (n: number): string => `b${n.toString(16).padStart(15, "0")}`;

export const REQUESTS = [
  "/submissions",
  "/submissions?verdict=accepted",
  // Among the oldest records.
  "/submissions?candidate=candidate-1",
  // Each is common, and no record has both.
  "/submissions?language=python&verdict=too_slow",
  // With its standing.
  `/submissions/${idOf(1)}`,
];

export function apiOn(store: FullStore): (path: string) => Promise<unknown> {
  const nothing = async (): Promise<undefined> => undefined;
  const app = createApp({
    store,
    log: () => {},
    version: packageVersion(),
    tokenHash: hashToken("token"),
    maxUnfinished: 0,
    unavailable: nothing,
    dispatch: nothing,
    publicUrl: String,
    readUploads,
    suite: downloadSuite,
  });
  return async (path) => {
    const response = await app.request(path, { headers: { Authorization: "Bearer token" } });
    if (!response.ok) throw new Error(await response.text());
    return response.text();
  };
}
