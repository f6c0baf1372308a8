// Finds how a program reads its input and where it prints its answer.

import type { FaultCode } from "../../failures/codes.js";
import { type Fault, faultOf } from "../../failures/fault.js";
import type { Program } from "../../runners/runner.js";
import { otherTasks } from "../../tasks/catalogue.js";
import { readPrinted } from "../../tasks/printed.js";
import type { Task } from "../../tasks/task.js";
import { clipped } from "../../text/printable.js";
import { exitFault, type Format, printedFormat } from "./format.js";
import { type InputFormat, inputFormats, line } from "./input-formats.js";
import { bestFit, type Fit, fitOf, isAllRight, otherTaskOf, PROBES, type Run, runOn } from "./probe.js";

/** What a runtime says when input of another format brings on an error. */
const MISREAD =
  /EOF|[Pp]ars(e|ing)|invalid literal|unpack|NumberFormat|InputMismatch|NoSuchElement|No such file|ENOENT|FileNotFound|of (undefined|null)|NullPointer|out of (range|bounds)|unwrap|AddressSanitizer|NotCapable/;

/** The probes in one input format, with the output form that fits them best. */
interface Trial extends Fit {
  readonly runs: readonly Run[];
  readonly otherTask?: Task;
}

export interface ProgramFormat {
  readonly format: Format;
  readonly takesEmpty: boolean;
  readonly notes: readonly string[];
  readonly otherTask?: Task;
}

const mayHaveMisread = ({ code, detail }: Fault): boolean =>
  code === "exited" || code === "killed_by_signal" || MISREAD.test(detail);

/** How many numbers and strings of brackets it printed. */
function answersIn({ answer }: Run): number {
  const printed = answer?.printed ?? "";
  return readPrinted(printed).allNumbers.length + (printed.match(/\(+\)[()]*/g)?.length ?? 0);
}

const isMute = (run: Run): boolean => (run.fault ? mayHaveMisread(run.fault) : answersIn(run) === 0);

async function tryInput(program: Program, source: string, task: Task, input: InputFormat): Promise<Trial> {
  const runs: Run[] = [];
  for (const s of PROBES) {
    const run = await runOn(program, input.frame(s, s.length));
    runs.push(run.answer?.exitCode && isMute(run) ? { fault: exitFault(run.answer) } : run);
    if ((run.fault && run.fault.kind !== "crash") || (runs.length === 3 && runs.every(isMute))) break;
  }
  const formatsOf = (one: Task): Format[] =>
    one.printedForms.filter(({ suits }) => suits?.(source) ?? true).map((form) => printedFormat(one, form, input));
  const own = bestFit(formatsOf(task), runs);
  return { ...own, runs, otherTask: otherTaskOf(own, otherTasks(task).flatMap(formatsOf), runs) };
}

/** The first input format that it shows any grasp of holds, so that a later one cannot mend a mistake. */
function isGrasped({ format, runs, right, varies, otherTask }: Trial): boolean {
  const isSound = otherTask !== undefined || (right > 0 && (varies || runs.some(({ fault }) => fault)));
  const printsMoreAndMore = runs.every(({ answer }) => answer) && new Set(runs.map(answersIn)).size > 1;
  return isSound && !(format.input.mayPassForCount && printsMoreAndMore);
}

/** It fails in a way that no input format explains. */
function failsAnyhow({ runs }: Trial, all: readonly Trial[]): boolean {
  const { fault } = runs.at(-1) as Run;
  if (fault === undefined) return false;
  if (fault.kind === "crash") return !mayHaveMisread(fault);
  if (fault.kind === "not_gradable") return true;
  return all.every((other) => other.runs.some((run) => run.fault?.kind === fault.kind || isMute(run)));
}

/** The right answer stands in every output, but at a place that no form names. */
function hidesAnswer(trial: Trial): boolean {
  const { task, input } = trial.format;
  const isThere = task.doubtfulForms.some((form) => isAllRight(fitOf(printedFormat(task, form, input), trial.runs)));
  return isThere && !isAllRight(trial);
}

/** One that reads a word, or trims its input, passes over an empty line to whatever follows. */
async function takesEmpty(program: Program, format: Format): Promise<boolean> {
  const followed = (await runOn(program, format.input.frame("\n()\n(())(())", 2))).answer;
  const next = followed && format.read(followed, "()")?.value;
  if (next === 2) return false;
  const alone = (await runOn(program, format.input.frame("", 0))).answer;
  const onEmpty = alone && format.read(alone, "");
  if (onEmpty?.value === 0) return true;
  const answersLaterLine = readPrinted(followed?.printed ?? "").allNumbers.includes("2");
  const printsNothing = onEmpty !== undefined && readPrinted(alone?.printed ?? "").lines.length === 0;
  return !(next === 0 || answersLaterLine || printsNothing);
}

function undecided(code: FaultCode, { format, runs }: Trial): Fault {
  const { answer, fault } = runs[0] as Run;
  const printed = JSON.stringify(clipped(answer?.printed?.trim() ?? "", 200));
  const seen = fault ? `it failed: ${fault.message}` : `it printed ${printed}`;
  return faultOf(code, { detail: `Given "${PROBES[0]}" as ${format.input.words}, ${seen}`, line: fault?.line });
}

export async function findProgramFormat(program: Program, source: string, task: Task): Promise<ProgramFormat | Fault> {
  const trials: Trial[] = [];
  for (const input of inputFormats(source)) {
    const trial = await tryInput(program, source, task, input);
    const fault = trial.runs.at(-1)?.fault;
    if (fault?.kind === "compile") return fault;
    trials.push(trial);
    if (isGrasped(trial)) break;
  }
  const likeliest = trials.toSorted((a, b) => b.right - a.right);
  const chosen =
    trials.find(isGrasped) ?? likeliest.find(({ varies }) => varies) ?? trials.find((one) => failsAnyhow(one, trials));
  const hiding = (chosen ? [chosen] : trials).find(hidesAnswer);
  if (hiding) return undecided("unknown_output_format", hiding);
  if (chosen === undefined) return undecided("unknown_input_format", trials[0] as Trial);

  const { format, otherTask } = chosen;
  // One that failed on every probe has not shown where its answer stands, so nothing that it prints may be held against it.
  if (chosen.runs.every(({ fault }) => fault)) return { format, takesEmpty: false, notes: [] };
  const empty = chosen.right === 0 || (await takesEmpty(program, format));
  const notes = [
    ...(format.input === line ? [] : [`Its input is ${format.input.words}.`]),
    ...(format.words && !otherTask ? [`Its answer is taken to be ${format.words}.`] : []),
    ...(empty ? [] : ["The way that it reads cannot be given the empty string, so that case was left out."]),
  ];
  return { format, takesEmpty: empty, notes, otherTask };
}
