// The OpenAPI description, made from the routes' declarations.
import { OpenAPIHono, type RouteConfig, z } from "@hono/zod-openapi";
import { type Caller, isChange, type Route } from "../../client/api/route.js";
import { routes } from "../../client/api/routes.js";

const problem = z
  .object({
    title: z.string(),
    status: z.int(),
    detail: z.string().describe("The cause, and what to do. Its words may change."),
    reason: z.string().optional().describe("A code for programs, such as `not_found`, `newer_draft` or `not_open`."),
    index: z.int().optional().describe("Which of `inputs` is bad, counting from 0."),
    character: z.string().optional().describe("The first stray character."),
    position: z.int().optional().describe("Where it is, counting from 0."),
  })
  .openapi("Problem");

const REPEATABLE = z.object({
  "Idempotency-Key": z
    .string()
    .optional()
    .describe("Random text. A request that is sent again with it makes its change once."),
});

const SECURITY: Readonly<Record<Caller, RouteConfig["security"]>> = {
  anyone: [],
  viewer: [{ token: [] }],
  interviewer: [{ token: [] }],
  admin: [{ token: [] }],
  candidate: [{ invite: [] }],
};

function forbiddenText({ caller, viewerFields }: Route): string {
  const closed = "The judge has no token, so it is closed.";
  if (viewerFields) return `${closed} Or a viewer sent other fields than ${viewerFields.join(", ")} (reason \`role\`).`;
  if (caller === "viewer" || caller === "candidate") return closed;
  return `${closed} Or the token's role is less than ${caller} (reason \`role\`).`;
}

function responsesOf(route: Route): RouteConfig["responses"] {
  const { caller, summary, query, body, status, answer, errors } = route;
  const causes = {
    ...((query || body) && { 400: "A field is missing, unknown or bad." }),
    ...(caller !== "anyone" && {
      401: "The token is missing or wrong.",
      403: forbiddenText(route),
    }),
    ...(body && { 413: `It is too large: ${body.limit.reason}.` }),
    429: "Too many requests.",
    ...(caller !== "anyone" && { 503: "Another program has locked the records (reason `busy`)." }),
    ...errors,
  };
  const content =
    answer instanceof z.ZodType
      ? { "application/json": { schema: answer } }
      : answer && Object.fromEntries(answer.map((type) => [type, { schema: {} }]));
  const refusals = Object.entries(causes).map(([code, description]) => [
    code,
    { description, content: { "application/problem+json": { schema: problem } } },
  ]);
  return { [status ?? 200]: { description: summary, content }, ...Object.fromEntries(refusals) };
}

export function describeApi(version: string): object {
  const describer = new OpenAPIHono();
  for (const [name, description] of Object.entries({
    token: "LBS_TOKEN, or a named one.",
    invite: "From an invite's link.",
  })) {
    describer.openAPIRegistry.registerComponent("securitySchemes", name, {
      type: "http",
      scheme: "bearer",
      description,
    });
  }
  for (const [key, route] of Object.entries<Route>(routes)) {
    const [method, path] = key.split(" ") as [string, string];
    const { caller, operationId, summary, query, headers = isChange(key, route) ? REPEATABLE : undefined } = route;
    const params = path.includes("{id}") ? z.object({ id: z.string() }) : undefined;
    const body = route.body && { required: true, content: { "application/json": { schema: route.body.schema } } };
    describer.openAPIRegistry.registerPath({
      method: method.toLowerCase() as RouteConfig["method"],
      path,
      operationId,
      summary,
      security: SECURITY[caller],
      request: { params, query, headers, body },
      responses: responsesOf(route),
    });
  }
  return describer.getOpenAPI31Document({
    openapi: "3.1.0",
    info: { title: "lbs-judge", version, description: "Solve, grade and test the longest balanced segment." },
    servers: [{ url: "." }],
  });
}
