import { z } from "zod";
import { MAX_LENGTH, SUITE_VERSION, SUITE_VERSIONS, type SuiteVersion } from "../cases/case.js";
import { InputError } from "../errors/input-error.js";
import { type TaskId, taskIds } from "../tasks/catalogue.js";
import { clipped, printableLine } from "../text/printable.js";
import { formatCount } from "../text/quantities.js";
import { FORMAT_NAMES, FORMATS_OF_TASK, FORMATS_WITH_SUBTASKS, type FormatName } from "./format-names.js";
import { MAX_CASES, MAX_SEED_LENGTH, MAX_STRESS_LENGTH } from "./limits.js";
import { PLANS } from "./versions.js";

export interface SuiteOptions {
  readonly seed: string;
  /** Default: 100, or as many as there are where the other options allow fewer. */
  readonly count?: number;
  /** The longest input. Default: 30,000. */
  readonly maxLength?: number;
  /** Default: all. Their order does not matter. */
  readonly shapes?: readonly string[];
  /** Default: the latest. */
  readonly suiteVersion?: number;
  /** What a solution is to give. The cases are the same for every task. Default: `length`. */
  readonly task?: TaskId;
  /** Chooses the cases so that each subtask has some, and has Kattis and DMOJ score them as groups. The count is then 150 by default. */
  readonly subtasks?: boolean;
}

/** The options with nothing left to a default. Given back as options, they make the same suite. */
export interface Settings extends Required<Omit<SuiteOptions, "task" | "subtasks">> {
  /** Absent for `length`, whose suites are older than tasks and must not change. */
  readonly task?: TaskId;
  /** Absent unless it is asked for, for the same reason. */
  readonly subtasks?: true;
  readonly suiteVersion: SuiteVersion;
}

function shown(value: unknown): string {
  return printableLine(clipped(typeof value === "string" ? JSON.stringify(value) : String(value), 60));
}

function wholeNumber(what: string, low: number, high: number): z.ZodType<number> {
  const error = ({ input }: { input?: unknown }): string =>
    `${what} must be a whole number from ${low} to ${formatCount(high)}, not ${shown(input)}`;
  return z.int({ error }).min(low, { error }).max(high, { error });
}

const BAD_SEED = `the seed must be text of 1 to ${MAX_SEED_LENGTH} characters`;
const BAD_SHAPES = "the shapes must be a list of at least one name";

const schema = z.strictObject({
  seed: z
    .string(BAD_SEED)
    .min(1, BAD_SEED)
    .max(MAX_SEED_LENGTH, BAD_SEED)
    .refine((seed) => !/\p{Cs}/u.test(seed), "the seed holds half of a surrogate pair, which no file can record"),
  count: wholeNumber("the number of cases", 1, MAX_CASES).optional(),
  maxLength: wholeNumber("the longest length", 0, MAX_STRESS_LENGTH).default(MAX_LENGTH),
  shapes: z.array(z.string(BAD_SHAPES), BAD_SHAPES).min(1, BAD_SHAPES).optional(),
  suiteVersion: z
    .literal(SUITE_VERSIONS, {
      error: ({ input }) => `there is no suite version ${shown(input)}; this release has ${SUITE_VERSIONS.join(", ")}`,
    })
    .default(SUITE_VERSION),
  task: z
    .literal(taskIds, { error: ({ input }) => `there is no task ${shown(input)}; use ${taskIds.join(" or ")}` })
    .optional(),
  subtasks: z.boolean("subtasks must be true or false").optional(),
});

/** Checks the options and fills in the defaults, but for the count, which depends on what the rest allow. */
export function checkOptions(options: SuiteOptions): Omit<Settings, "count"> & Pick<SuiteOptions, "count"> {
  const { data, error } = schema.safeParse(options);
  if (error) throw new InputError(error.issues[0]?.message);
  const known = PLANS[data.suiteVersion].shapes;
  const wanted = data.shapes ?? known;
  const unknown = wanted.find((shape) => !known.includes(shape));
  if (unknown !== undefined) throw new InputError(`there is no shape ${shown(unknown)}; use ${known.join(", ")}`);
  const { task, subtasks, ...rest } = data;
  return {
    ...rest,
    shapes: known.filter((shape) => wanted.includes(shape)),
    ...(task && task !== "length" && { task }),
    ...(subtasks && { subtasks }),
  };
}

export function checkFormat(
  format: unknown,
  { task = "length", subtasks }: Pick<SuiteOptions, "task" | "subtasks">,
): FormatName {
  const name = FORMAT_NAMES.find((known) => known === format);
  if (name === undefined) throw new InputError(`there is no format ${shown(format)}; use ${FORMAT_NAMES.join(", ")}`);
  const fitting = FORMATS_OF_TASK[task] ?? FORMAT_NAMES;
  if (!fitting.includes(name)) {
    throw new InputError(
      `the format ${name} holds one right answer for each case, and the task ${task} may have several; use ${fitting.join(", ")}`,
    );
  }
  if (subtasks && !FORMATS_WITH_SUBTASKS.includes(name)) {
    throw new InputError(`the format ${name} has no subtasks; use ${FORMATS_WITH_SUBTASKS.join(" or ")}`);
  }
  return name;
}
