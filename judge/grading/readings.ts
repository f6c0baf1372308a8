// The one loop over the readings of a file: try one, and let the way that it failed choose the next.
import type { Mode } from "../cases/grading-cases.js";
import { type Fault, faultOf } from "../failures/fault.js";
import { type LanguageId, loadLanguage } from "../languages/catalogue.js";
import type { Symptom } from "../languages/repair.js";
import { compareRanks } from "../ranks/rank.js";
import { NO_POINTS } from "../ranks/score.js";
import { plainLanguageOf } from "../readings/detect.js";
import { firstReading, nextReading, type Reading, type ReadingRequest } from "../readings/reading.js";
import { printing } from "../readings/repairs/printing.js";
import type { Limits } from "../rules/limits.js";
import { isNeverWrong } from "../rules/verdicts.js";
import type { Opened } from "../runners/runner.js";
import type { Report } from "../schema/report.js";
import { taskOf } from "../tasks/catalogue.js";
import { type Understood, understand } from "./formats/understand.js";
import { type Opener, openReading, setupOf } from "./open-reading.js";
import { verdictOfFault } from "./verdict.js";

/** Of one solution. No habit needs more than three. */
const MAX_READINGS = 10;
const MAX_SOLUTIONS = 6;
/** By then a build has been started, and the judge only waits for it. */
const COMPILER_START_MS = 40;

/** What one reading came to. */
export interface Findings extends Partial<Report> {
  readonly verdict: Report["verdict"];
  readonly fault?: Fault;
  /** It printed as it gave right answers. */
  readonly printed?: boolean;
  /** It gives the right answer to another task, so what was called is surely the solution. */
  readonly answersOtherTask?: boolean;
}

export interface Examination<Found> extends Understood, Pick<Reading, "silence"> {
  /** What the file comes to with its debug printing silenced, if it has any that can be. */
  silenced?(): Promise<Found | Findings | undefined>;
  /** Whether a repair answers these findings, so that they will never be reported. */
  isSuperseded?(found: Findings): Promise<boolean>;
}

export interface Reader<Found> extends Omit<ReadingRequest, "solution"> {
  readonly limits: Limits;
  /** Work that can be done while a compiler runs. */
  prepare?(mode: Mode): void;
  examine(examination: Examination<Found>): Promise<Found>;
}

const FAILURE_KINDS: Readonly<Record<Report["verdict"], Symptom["kind"]>> = {
  accepted: "slow",
  too_slow: "slow",
  time_limit_exceeded: "slow",
  memory_limit_exceeded: "slow",
  output_limit_exceeded: "slow",
  wrong_answer: "wrong",
  runtime_error: "crash",
  compile_error: "compile",
  judge_error: "not_gradable",
};

function failureOf({ verdict, fault, growth, printed, counterexample }: Findings): Symptom | undefined {
  if (fault?.code === "unavailable" || (verdict === "accepted" && growth?.class !== "superlinear")) return undefined;
  const leaksState = counterexample?.repeats === "after_earlier_calls";
  return { ...fault, kind: FAILURE_KINDS[verdict], detail: fault?.detail ?? "", printed, leaksState };
}

/** Negative if `a` is the better. */
const compare = (a: Findings, b: Findings): number =>
  compareRanks({ score: NO_POINTS, ...a }, { score: NO_POINTS, ...b });

function endedBy(fault: Fault, { toolchain, sandbox, notes, entry }: Partial<Findings>): Findings {
  return { toolchain, sandbox, notes, entry, fault, ...verdictOfFault(fault) };
}

/** Examines what was opened, and closes it. */
export async function examineOpened<Found extends Findings>(
  opened: Opened,
  reader: Reader<Found>,
  more: Pick<Examination<Found>, "silence" | "silenced" | "isSuperseded"> = {},
): Promise<Found | Findings> {
  const { toolchain, sandbox, notes } = setupOf(opened);
  if (opened.status === "failed") return endedBy(opened.fault, { toolchain, sandbox, notes });
  try {
    const understood = await understand(opened.program, reader.source, taskOf(reader));
    if ("kind" in understood) return endedBy(understood, { toolchain, sandbox, notes });
    return await reader.examine({ ...understood, ...more });
  } finally {
    await opened.program.close();
  }
}

/** An error that a repair may have caused is no verdict. */
function excused<Found extends Findings>(findings: Found, { repairs }: Reading): Found | Findings {
  const { fault } = findings;
  const cause = fault && fault.kind !== "not_gradable" && repairs.find(({ excuses }) => excuses?.test(fault.detail));
  if (!cause) return findings;
  return endedBy(faultOf("uncertain_reading", { ...fault, subject: cause.note.replace(/\.$/, "") }), findings);
}

/** Nor is any failure of a reading that is in doubt. */
function doubted<Found extends Findings>(findings: Found, { doubt }: Reading): Found | Findings {
  const { verdict, error, answersOtherTask } = findings;
  if (doubt === undefined || verdict === "accepted" || verdict === "judge_error" || answersOtherTask) return findings;
  const detail = error?.message ?? `it got ${verdict}`;
  return endedBy(faultOf("uncertain_reading", { subject: doubt, detail, line: error?.line }), findings);
}

/** Reads one solution. The last reading knows best which others have an equal claim. */
async function readSolution<Found extends Findings>(
  runner: Opener,
  reader: Reader<Found>,
  first: Reading,
): Promise<{ best: Found | Findings; last: Reading }> {
  let [reading, best] = [first, undefined as Found | Findings | undefined];
  for (let count = 1; ; count++) {
    async function silenced(): Promise<Found | Findings | undefined> {
      const next = await nextReading(reading, { kind: "slow", detail: "", printed: true });
      return next?.repairs.at(-1)?.name === printing.name ? (await readSolution(runner, reader, next)).best : undefined;
    }
    async function whatFollows(found: Findings): Promise<{ next?: Reading; isSuperseded: boolean }> {
      const failure = count < MAX_READINGS ? failureOf(excused(found, reading)) : undefined;
      const next = failure && (await nextReading(reading, failure));
      // A repair removes the cause of a failure, which then says nothing of the solution. Slowness still stands.
      const isRepaired = next !== undefined && next.repairs.length > reading.repairs.length;
      return { next, isSuperseded: isRepaired && failure?.kind !== "slow" };
    }
    const mode = reading.target.kind === "program" ? "program" : "function";
    const meanwhile = setTimeout(() => reader.prepare?.(mode), COMPILER_START_MS);
    const opened = await openReading(runner, reading, reader).finally(() => clearTimeout(meanwhile));
    const found = await examineOpened(
      opened,
      { ...reader, source: reading.source },
      { silence: reading.silence, silenced, isSuperseded: async (soFar) => (await whatFollows(soFar)).isSuperseded },
    );
    const notes = [...new Set([...reading.notes, ...(found.notes ?? [])])];
    const { next, isSuperseded } = await whatFollows(found);
    const result = doubted(excused({ ...found, notes }, reading), reading);
    const order = best ? compare(result, best) : -1;
    if (!isSuperseded && (order < 0 || (order === 0 && isNeverWrong(result)))) best = result;
    if (next === undefined) return { best: best ?? result, last: reading };
    reading = next;
  }
}

/** For a file that does not parse in the language that was chosen, and plainly does in another. */
async function withLanguageHint<Found extends Findings>(findings: Found, reader: Reader<Found>, last: Reading) {
  const { fault } = findings;
  const other = fault?.kind === "compile" && last.hasSyntaxError && (await plainLanguageOf(reader.source));
  if (!other || other.id === last.language.id) return findings;
  return endedBy(faultOf("other_language", { subject: other.label, detail: fault.message }), {
    ...findings,
    notes: [],
  });
}

/** Examines each solution that has an equal claim, in the reading that suits it, and gives the best. */
export async function bestReading<Found extends Findings>(
  runner: Opener,
  id: LanguageId,
  reader: Reader<Found>,
): Promise<Found | Findings> {
  const language = await loadLanguage(id);
  const read = async (solution?: number) =>
    readSolution(runner, reader, await firstReading(language, { ...reader, solution }));
  const first = await read();
  const { solutions } = first.last;
  if (solutions.length < 2) return withLanguageHint(first.best as Found, reader, first.last);

  const graded = [];
  for (const { entry, line } of solutions.slice(0, MAX_SOLUTIONS))
    graded.push({ entry, line, findings: (line === first.last.line ? first : await read(line)).best });
  const top = graded.reduce((a, b) => (compare(b.findings, a.findings) < 0 ? b : a));
  // One that could not be graded may be right, so it stands before any that was rejected outright.
  const best =
    isNeverWrong(top.findings) || top.findings.answersOtherTask
      ? top
      : (graded.find((one) => one.findings.verdict === "judge_error") ?? top);
  const ungraded = solutions.length - graded.length;
  const note = `Of its ${solutions.length} solutions, this is the report of ${best.entry} on line ${best.line}.`;
  const rest = ` The last ${ungraded} were not graded: --entry NAME@LINE grades one.`;
  return {
    ...best.findings,
    alternatives: graded.map(({ entry, line, findings }) => ({ entry, line, verdict: findings.verdict })),
    notes: [note + (ungraded > 0 ? rest : ""), ...(best.findings.notes ?? [])],
  };
}
