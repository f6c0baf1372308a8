// A runner that is reached by calls and replies: the runner function, or the supervisor of a container.

import type { z } from "zod";
import { sampleSource } from "../languages/starter.js";
import type { RunnerCall } from "./lambda-call.js";
import { openReply, runReply } from "./lambda-replies.js";
import { availabilitySchema } from "./result-schemas.js";
import type { Build, Job, Program, ProgramInfo, Runner } from "./runner.js";

/** `send` makes one call, and gives its reply unchecked. Whatever goes wrong is a rejection, never a Fault. */
export function createRemoteRunner(send: (call: RunnerCall) => Promise<unknown>): Runner {
  async function ask<T>(call: RunnerCall, schema: z.ZodType<T>): Promise<T> {
    const reply = schema.safeParse(await send(call));
    if (reply.success) return reply.data;
    const path = reply.error.issues[0]?.path.join(".");
    throw new Error(`the runner's reply was not valid${path ? `, at ${path}` : ""}`);
  }

  function program(session: string, job: Job, info: ProgramInfo): Program {
    const sent: Record<Build, number> = { timed: 0, checked: 0, reference: 0 };
    return {
      info,
      async run(request) {
        const reference = request.build === "reference" ? sampleSource(job.language, "reference") : undefined;
        const earlier = sent[request.build]++;
        return ask({ action: "run", session, job, request, earlier, reference }, runReply(request));
      },
      // The instance is discarded in any case, so a failure here must not cost a finished grading its verdict.
      close: async () => void (await send({ action: "close", session }).catch(() => {})),
    };
  }

  return {
    availability: (language) => ask({ action: "availability", language }, availabilitySchema),
    async open(job) {
      const session = crypto.randomUUID();
      const reply = await ask({ action: "open", session, job }, openReply);
      return reply.status === "failed" ? reply : { status: "ready", program: program(session, job, reply.info) };
    },
  };
}
