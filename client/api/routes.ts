import { auditRoutes } from "./audits.js";
import { entryRoutes } from "./entries.js";
import { interviewRoutes } from "./interview.js";
import { inviteRoutes } from "./invites.js";
import { openRoutes } from "./open.js";
import { roundRoutes } from "./rounds.js";
import { statusRoutes } from "./status.js";
import { submissionRoutes } from "./submissions.js";
import { teamRoutes } from "./team.js";
import { uploadRoutes } from "./uploads.js";

/** Every route of the API. The client imports only its type, so that the pages bundle no schema. */
export const routes = {
  ...openRoutes,
  ...statusRoutes,
  ...auditRoutes,
  ...submissionRoutes,
  ...uploadRoutes,
  ...roundRoutes,
  ...entryRoutes,
  ...inviteRoutes,
  ...teamRoutes,
  ...interviewRoutes,
};

export type Api = typeof routes;
