import type { auditRoutes } from "../../client/api/audits.js";
import { auditUploads } from "../../judge/suites/audit/audit.js";
import type { Handlers } from "./handler.js";
import type { Service } from "./service.js";

export function auditHandlers({ audit = auditUploads }: Service): Handlers<typeof auditRoutes> {
  return {
    "POST /audits": ({ body: { files, task } }) =>
      audit({ task, files: files.map(({ path, base64 }) => ({ path, bytes: Buffer.from(base64, "base64") })) }),
  };
}
