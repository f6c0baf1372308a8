import type { Capacity } from "../../client/api/status.js";
import type { Entrants } from "../../judge/folders/entrants.js";
import type { Upload } from "../../judge/folders/read-uploads.js";
import type { InterviewContext } from "../../judge/interviews/storage.js";
import type { LanguageId } from "../../judge/languages/catalogue.js";
import type { auditUploads } from "../../judge/suites/audit/audit.js";
import type { Download, DownloadOptions } from "../../judge/suites/download.js";
import type { Log } from "../log.js";
import type { Rate } from "./throttle.js";

/** All that the app needs from where it runs. */
export interface Service extends InterviewContext {
  readonly log: Log;
  /** The package's. */
  readonly version: string;
  /** The token's SHA-256, in hex. Without one the judge's routes are closed. */
  readonly tokenHash: string | undefined;
  readonly maxUnfinished: number;
  /** Of a download, where the platform has a limit. */
  readonly maxFileBytes?: number;
  /** For the judge's routes, where no gateway throttles them. */
  readonly rate?: Rate;
  /** Why the language cannot be graded here, if it cannot. */
  unavailable(language: LanguageId): Promise<string | undefined>;
  /** Where candidates reach this judge, ending in "/". `host` is the Host header of the interviewer's request. */
  publicUrl(host: string): string;
  /** Told whenever a candidate looks at an open interview, where a runner may be asleep. Never rejects. */
  wakeRunner?(invite: string): Promise<void>;
  /** How many candidates can work at once, where quotas decide that. */
  capacity?(): Promise<Capacity>;
  readUploads(uploads: readonly Upload[]): Promise<Entrants>;
  /** Where it must not be done in the server's own process. */
  audit?: typeof auditUploads;
  suite(options: DownloadOptions): Promise<Download>;
}
