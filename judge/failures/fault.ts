import { z } from "zod";
import { KEPT_MESSAGE_LENGTH } from "../rules/limits.js";
import { clipped } from "../text/printable.js";

/** Why a submission could not be built, or stopped answering. */
export const faultSchema = z.object({
  /** `not_gradable` is never held against the candidate: a module that was not sent, say, or an old toolchain. */
  kind: z.enum(["compile", "crash", "time", "memory", "output", "not_gradable"]),
  message: z.string().transform((message) => clipped(message, KEPT_MESSAGE_LENGTH)),
  /** In the candidate's own file. */
  line: z.int().nonnegative().optional(),
  /** It happened while the file was loading, so no input is to blame. */
  onLoad: z.boolean().optional(),
});

export type Fault = Readonly<z.output<typeof faultSchema>>;

/** What went wrong with one reading of a file, which decides the next. It tells no expected answer. */
export interface ReadingFailure {
  /** `slow` is for growth and for every limit. */
  readonly kind: "compile" | "crash" | "not_gradable" | "wrong" | "slow";
  readonly message: string;
  readonly line?: number;
  readonly onLoad?: boolean;
  /** It was right on the short cases, and printed as it ran them. */
  readonly printed?: boolean;
}
