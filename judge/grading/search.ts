// Which reading of a file to try next. The search runs nothing: it yields a reading, and is told its outcome.
import { faultOf } from "../failures/fault.js";
import { type LanguageId, loadLanguage } from "../languages/catalogue.js";
import type { Symptom } from "../languages/repair.js";
import { plainLanguageOf } from "../readings/detect.js";
import { firstReading, nextReading, type Reading, type ReadingRequest, type Solution } from "../readings/reading.js";
import { printing } from "../readings/repairs/printing.js";
import { PARSING_MS } from "../rules/limits.js";
import { isShortPart } from "../rules/score-parts.js";
import { withParseTime } from "../source/syntax.js";
import { errorOf, type Judged, type Outcome, stopped, symptomOf, verdictOf } from "./outcome.js";

/** The most readings to try for one solution. No known file needs more than three. */
const MAX_READINGS = 10;
/** Once a solution is accepted, others are tried for the report's list and for a better class of space, up to this many in all. */
const ENOUGH_SOLUTIONS = 6;
/** While none is accepted. Helpers may fit as well as the solution does, and come before it. */
const MAX_SOLUTIONS = 50;

/** A reading to examine. */
export interface Attempt {
  readonly reading: Reading;
  /** Whether to stop at `prints_in_loop`. False once silencing it has been tried. */
  readonly stopsIfPrinting: boolean;
}

export interface Tried<Results> {
  readonly reading: Reading;
  readonly outcome: Judged<Results>;
}

/** The readings of one solution that count, in the order in which they were tried. There is at least one. */
type Readings<Results> = readonly Tried<Results>[];

export interface Found<Results> {
  /** Each that was tried. `solution` is absent if the file has only the one. */
  readonly solutions: readonly { readonly solution?: Solution; readonly readings: Readings<Results> }[];
  /** How many more solutions the file has. */
  readonly untried: number;
}

type Search<Results, Return> = AsyncGenerator<Attempt, Return, Outcome<Results>>;

/** An error that a repair may have caused is no verdict. */
function excused<Results>(outcome: Judged<Results>, { repairs }: Reading): Judged<Results> {
  const { setup, entry, fault } = outcome;
  const cause = fault && fault.kind !== "not_gradable" && repairs.find(({ excuses }) => excuses?.test(fault.detail));
  if (!cause) return outcome;
  return stopped(setup, faultOf("uncertain_reading", { ...fault, subject: cause.note.replace(/\.$/, "") }), entry);
}

/** Nor is any rejection of a reading that is in doubt. */
function doubted<Results>(outcome: Judged<Results>, { doubt }: Reading): Judged<Results> {
  const { setup, entry, fault } = outcome;
  const verdict = verdictOf(outcome);
  const isSure = doubt === undefined || (outcome.kind === "tested" && outcome.answersOtherTask);
  if (isSure || verdict === "accepted" || verdict === "judge_error") return outcome;
  const detail = fault ? errorOf(fault).message : `it got ${verdict}`;
  return stopped(setup, faultOf("uncertain_reading", { subject: doubt, detail, line: fault?.line }), entry);
}

/** The grading or the run has no time for another reading. */
const isOutOfTime = ({ fault }: Judged<unknown>): boolean =>
  fault?.code === "grading_out_of_time" || fault?.code === "run_out_of_time";

/** Undefined if no other reading could do better. */
function symptomIn(outcome: Judged<unknown>): Symptom | undefined {
  if (isOutOfTime(outcome) || outcome.fault?.code === "unavailable") return undefined;
  return outcome.kind === "tested" ? outcome.symptom : symptomOf(outcome.fault);
}

function isRightOnShortCases({ outcome }: Tried<unknown>): boolean {
  return outcome.kind === "tested" && outcome.score.parts.every(({ name, points }) => points > 0 || !isShortPart(name));
}

/** The readings with its debug printing left out. None if that cannot be done, or makes its answers wrong. */
async function* silenced<Results>(reading: Reading, output: string): Search<Results, Readings<Results>> {
  const next = await nextReading(reading, { kind: "slow", detail: "", printed: true });
  if (next?.repairs.at(-1)?.name !== printing.name) return [];
  const readings = yield* readSolution<Results>(next);
  // The report still shows what the file printed.
  return readings.filter(isRightOnShortCases).map((one) => ({ ...one, outcome: { ...one.outcome, output } }));
}

/** Tries one reading after another, each chosen by what was wrong with the one before. */
async function* readSolution<Results>(first: Reading): Search<Results, Readings<Results>> {
  const readings: Tried<Results>[] = [];
  let attempt: Attempt = { reading: first, stopsIfPrinting: true };
  for (let count = 1; ; count++) {
    const { reading } = attempt;
    const examined = yield attempt;
    if (examined.kind === "prints_in_loop") {
      const quiet = yield* silenced<Results>(reading, examined.output);
      if (quiet.length > 0) return [...readings, ...quiet];
      attempt = { reading, stopsIfPrinting: false };
      continue;
    }

    const outcome = excused(examined, reading);
    const symptom = count < MAX_READINGS ? symptomIn(outcome) : undefined;
    const next = symptom && (await nextReading(reading, symptom));
    // A repair removes the cause of a failure, which then says nothing of the solution. Slowness still stands.
    const isRepaired = next !== undefined && next.repairs.length > reading.repairs.length && symptom?.kind !== "slow";
    if (!isRepaired) readings.push({ reading, outcome: doubted(outcome, reading) });
    if (next === undefined) return readings;
    attempt = { reading: next, stopsIfPrinting: true };
  }
}

/** A file that does not parse in the language that was chosen, and plainly does in another, gets no verdict. */
async function withLanguageHint<Results>(tried: Tried<Results>, source: string): Promise<Tried<Results>> {
  const { reading, outcome } = tried;
  const { setup, entry, fault } = outcome;
  const other = fault?.kind === "compile" && reading.hasSyntaxError && (await plainLanguageOf(source));
  if (!other || other.id === reading.language.id) return tried;
  const hint = faultOf("other_language", { subject: other.label, detail: fault.message });
  return { reading: { ...reading, notes: [] }, outcome: stopped({ ...setup, notes: [] }, hint, entry) };
}

/** Goes through the readings of each solution in a file. Pass each outcome to `next`. */
export async function* searchReadings<Results>(
  id: LanguageId,
  { source, files, entry, task }: Omit<ReadingRequest, "solution">,
): Search<Results, Found<Results>> {
  const language = withParseTime(await loadLanguage(id), { leftMs: PARSING_MS });
  const reading = (solution?: number) => firstReading(language, { source, files, entry, task, solution });
  const first = yield* readSolution<Results>(await reading());
  // The last reading has had the most repairs, so it knows best what else the file holds.
  const last = (first.at(-1) as Tried<Results>).reading;
  if (last.solutions.length < 2) {
    const readings = await Promise.all(first.map((tried) => withLanguageHint(tried, source)));
    return { solutions: [{ readings }], untried: 0 };
  }

  const solutions = [];
  for (const solution of last.solutions) {
    const readings = solution.line === last.line ? first : yield* readSolution<Results>(await reading(solution.line));
    solutions.push({ solution, readings });
    const outcomes = solutions.flatMap((one) => one.readings.map(({ outcome }) => outcome));
    const most = outcomes.some((outcome) => verdictOf(outcome) === "accepted") ? ENOUGH_SOLUTIONS : MAX_SOLUTIONS;
    if (solutions.length >= most || outcomes.some(isOutOfTime)) break;
  }
  return { solutions, untried: last.solutions.length - solutions.length };
}
