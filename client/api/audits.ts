import { auditSchema } from "../../judge/suites/audit/audit-schema.js";
import { formatBytes } from "../../judge/text/quantities.js";
import { askedTask, only } from "./fields.js";
import { MAX_UPLOAD_BYTES } from "./limits.js";
import type { Routes } from "./route.js";
import { uploadRequest } from "./uploads.js";

export const auditRoutes = {
  "POST /audits": {
    caller: "viewer",
    operationId: "audit",
    summary: "Tell which known mistakes these tests let through. Nothing is run or stored",
    body: {
      schema: only({ files: uploadRequest.shape.files, task: askedTask }),
      limit: {
        bytes: 1.5 * MAX_UPLOAD_BYTES,
        reason: `files may take ${formatBytes(MAX_UPLOAD_BYTES)} together. lbs audit takes more`,
      },
    },
    answer: auditSchema,
  },
} satisfies Routes;
