// What a remote runner answers to each call. Expected answers never go there, so a forged reply earns no pass.
import { z } from "zod";
import { notOpenedSchema, programInfoSchema, runResultSchema } from "./result-schemas.js";
import type { RunRequest, RunResult } from "./runner.js";

export const openReply = z.discriminatedUnion("status", [
  z.object({ status: z.literal("ready"), info: programInfoSchema }),
  notOpenedSchema,
]);

/** Every input is answered, or else a fault is blamed on the first that is not. */
export function runReply({ inputs }: RunRequest): z.ZodType<RunResult> {
  return runResultSchema.refine(
    ({ answers, fault }) => (fault ? answers.length < Math.max(1, inputs.length) : answers.length === inputs.length),
    { path: ["answers"] },
  );
}
