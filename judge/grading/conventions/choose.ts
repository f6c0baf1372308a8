// Finds how a program reads its input and where it prints its answer: once, on a few short inputs.

import { lbsl } from "../../../core/linear.js";
import type { FaultCode } from "../../failures/codes.js";
import type { Fault } from "../../failures/fault.js";
import { faultOf } from "../../failures/fault.js";
import type { Answer, Program } from "../../runners/runner.js";
import { clipped } from "../../text/printable.js";
import { type InputConvention, inputConventions, line } from "./inputs.js";
import { type Output, type OutputConvention, outputConventions, outputOf, valueIn } from "./outputs.js";

/** Their answers differ, and few mistakes miss them all. */
const PROBES = ["()", "(()", "()(())", ")()())", "(()(())())("];
/** An error that input of another form brings on. */
const MISREAD =
  /EOF|[Pp]ars(e|ing)|invalid literal|unpack|NumberFormat|InputMismatch|NoSuchElement|No such file|ENOENT|FileNotFound|of (undefined|null)|NullPointer|out of (range|bounds)|unwrap|AddressSanitizer|NotCapable/;

/** A program as grading sees it: the string in, its answer out. */
export interface Understood {
  readonly program: Program;
  readonly takesEmpty: boolean;
  readonly notes: readonly string[];
}

type Run =
  { readonly output: Output; readonly fault?: undefined } | { readonly output?: undefined; readonly fault: Fault };

interface Probed {
  readonly input: InputConvention;
  readonly output: OutputConvention;
  readonly runs: readonly Run[];
  readonly right: number;
  /** Its answers differ from one input to another, so it has read something of them. */
  readonly varies: boolean;
}

const printedBy = ({ printed, value }: Answer): Output => outputOf(printed ?? String(value));

async function runOn(program: Program, input: string): Promise<Run> {
  const { answers, fault } = await program.run({ build: "timed", inputs: [input] });
  return fault ? { fault } : { output: printedBy(answers[0] as Answer) };
}

const mayHaveMisread = ({ code, detail }: Fault): boolean =>
  code === "exited" || code === "killed_by_signal" || MISREAD.test(detail);

function isMute({ output, fault }: Run): boolean {
  return output ? output.numbers.length === 0 : mayHaveMisread(fault);
}

async function probe(program: Program, input: InputConvention, places: readonly OutputConvention[]): Promise<Probed> {
  const runs: Run[] = [];
  for (const s of PROBES) {
    const run = await runOn(program, input.frame(s, s.length));
    runs.push(run);
    if ((run.fault && run.fault.kind !== "crash") || (runs.length === 3 && runs.every(isMute))) break;
  }
  const trials = places.map((output): Probed => {
    const values = runs.map((run) => run.output && valueIn(run.output, output));
    const right = values.filter((value, i) => value === lbsl(PROBES[i] as string)).length;
    const numeric = values.filter((value) => /^"?-?\d/.test(String(value)));
    return { input, output, runs, right, varies: new Set(numeric).size > 1 };
  });
  return trials.reduce((best, trial) => (trial.right > best.right ? trial : best));
}

/** The first convention that it shows any grasp of holds, so that a later one cannot mend a mistake. */
function isGrasped({ input, runs, right, varies }: Probed): boolean {
  const counts = new Set(runs.map(({ output }) => output?.numbers.flat().length));
  const isSound = right > 0 && (varies || runs.some(({ fault }) => fault));
  return isSound && !(input.mayPassForCount && counts.size > 1 && !counts.has(undefined));
}

/** It fails in a way that no form of input explains. */
function failsAnyhow({ runs }: Probed, all: readonly Probed[]): boolean {
  const { fault } = runs.at(-1) as Run;
  if (fault === undefined) return false;
  if (fault.kind === "crash") return !mayHaveMisread(fault);
  if (fault.kind === "not_gradable") return true;
  return all.every((other) => other.runs.some((run) => run.fault?.kind === fault.kind || isMute(run)));
}

/** The right answer stands in every output, but at a place that no convention names. */
function hidesAnswer({ runs, right }: Probed): boolean {
  const holdsAt = (place: number): boolean =>
    runs.every(({ output }, i) => output?.numbers.flat().at(place) === String(lbsl(PROBES[i] as string)));
  return right < PROBES.length && runs.length === PROBES.length && [0, 1, 2, -2, -3, -4].some(holdsAt);
}

/** One that reads a word, or trims its input, passes over an empty line to whatever follows. */
async function takesEmpty(program: Program, { input, output }: Probed): Promise<boolean> {
  const followed = (await runOn(program, input.frame("\n()\n(())(())", 2))).output;
  const next = followed && valueIn(followed, output);
  if (next === 2) return false;
  const alone = await runOn(program, input.frame("", 0));
  if (alone.output && valueIn(alone.output, output) === 0) return true;
  return !(next === 0 || followed?.numbers.flat().includes("2") || alone.output?.lines.length === 0);
}

function adapted(program: Program, { input, output }: Pick<Probed, "input" | "output">): Program {
  return {
    ...program,
    async run(request) {
      if (request.build === "reference") return program.run(request);
      const result = await program.run({ ...request, inputs: request.inputs.map((s) => input.frame(s, s.length)) });
      const answers = result.answers.map((answer) => ({ ...answer, value: valueIn(printedBy(answer), output) }));
      return { ...result, answers };
    },
  };
}

function undecided(code: FaultCode, { input, runs }: Probed): Fault {
  const { output, fault } = runs[0] as Run;
  const printed = JSON.stringify(clipped(output?.lines.join("\n") ?? "", 200));
  const seen = fault ? `it failed: ${fault.message}` : `it printed ${printed}`;
  return faultOf(code, { detail: `Given "${PROBES[0]}" as ${input.words}, ${seen}`, line: fault?.line });
}

/** A function is understood as it is. For a program it may come out that the judge cannot tell. */
export async function understand(program: Program, source: string): Promise<Understood | Fault> {
  if (program.info.mode === "function") return { program, takesEmpty: true, notes: [] };
  const places = outputConventions.filter(({ suits }) => suits?.(source) ?? true);
  const trials: Probed[] = [];
  for (const input of inputConventions(source)) {
    const trial = await probe(program, input, places);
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
  if (chosen === undefined) return undecided("unknown_input_format", trials[0] as Probed);

  // One that failed on every probe has not shown where its answer stands, so nothing that it prints may be held against it.
  if (chosen.runs.every(({ fault }) => fault))
    return { program: adapted(program, chosen), takesEmpty: false, notes: [] };
  const empty = chosen.right === 0 || (await takesEmpty(program, chosen));
  const notes = [
    ...(chosen.input === line ? [] : [`Its input is ${chosen.input.words}.`]),
    ...(chosen.output === outputConventions[0] ? [] : [`Its answer is taken to be ${chosen.output.words}.`]),
    ...(empty ? [] : ["The way that it reads cannot be given the empty string, so that case was left out."]),
  ];
  return { program: adapted(program, chosen), takesEmpty: empty, notes };
}
