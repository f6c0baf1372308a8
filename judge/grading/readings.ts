// Tries the readings of a file until one settles it. The runner knows what they are; only here is it known how they did.

import type { Fault, ReadingFailure } from "../failures/fault.js";
import { faultOf } from "../failures/fault.js";
import { compareRanks } from "../ranks/rank.js";
import { NO_POINTS } from "../ranks/score.js";
import { isNeverWrong } from "../rules/verdicts.js";
import type { Job, Opened, Setup } from "../runners/runner.js";
import { type Report, verdicts } from "../schema/report.js";
import { type Understood, understand } from "./conventions/choose.js";
import { verdictOfFault } from "./verdict.js";

/** Of one solution. No habit needs more than three. */
const MAX_READINGS = 10;
const MAX_SOLUTIONS = 6;

export type Findings = Partial<Report> & Pick<Report, "verdict"> & { readonly fault?: Fault };

/** A job, to a runner that knows its language. */
export type Task = Omit<Job, "language">;

export interface Opener<Given extends Task = Task> {
  open(job: Given): Promise<Opened>;
}

type Examine<Found> = (understood: Understood) => Promise<Found>;

interface Read<Found> {
  readonly findings: Found | Findings;
  readonly reading: Setup["reading"];
}

const TROUBLES: Readonly<Record<Report["verdict"], ReadingFailure["kind"]>> = {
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

const setupOf = (opened: Opened): Setup => (opened.status === "ready" ? opened.program.info : opened.setup);
const rank = ({ verdict }: Findings): number => verdicts.indexOf(verdict);

function troubleOf({ verdict, fault, growth, cases, output }: Findings): ReadingFailure | undefined {
  if (verdict === "accepted" && growth?.class !== "superlinear") return undefined;
  const printed = Boolean(output && cases?.passed);
  return { ...fault, kind: TROUBLES[verdict], detail: fault?.detail ?? "", printed };
}

async function findingsOf<Found extends Findings>(opened: Opened, { source }: Task, examine: Examine<Found>) {
  const { toolchain, sandbox, notes } = setupOf(opened);
  const failed = (fault: Fault): Findings => ({ toolchain, sandbox, notes, fault, ...verdictOfFault(fault) });
  if (opened.status === "failed") return failed(opened.fault);
  try {
    const understood = await understand(opened.program, source);
    return "kind" in understood ? failed(understood) : await examine(understood);
  } finally {
    await opened.program.close();
  }
}

function withDoubt<Found extends Findings>(findings: Found | Findings, doubt: string | undefined): Found | Findings {
  if (doubt === undefined || findings.verdict === "accepted" || findings.verdict === "judge_error") return findings;
  const { toolchain, sandbox, notes, entry, verdict, error, fault } = findings;
  const detail = error?.message ?? `it got ${verdict}`;
  const uncertain = faultOf("uncertain_reading", { subject: doubt, detail, line: error?.line });
  return { toolchain, sandbox, notes, entry, fault, ...verdictOfFault(uncertain) };
}

/** Of two ways to run one solution, the later counts only if it got further. */
function further<Found extends Findings>(earlier: Read<Found> | undefined, later: Read<Found>): Read<Found> {
  if (earlier === undefined) return later;
  const order = compareRanks({ score: NO_POINTS, ...later.findings }, { score: NO_POINTS, ...earlier.findings });
  return order < 0 || (order === 0 && isNeverWrong(later.findings)) ? later : earlier;
}

/** Reads one solution, and tells which others have an equal claim. */
async function readSolution<Found extends Findings, Given extends Task>(
  runner: Opener<Given>,
  job: Given,
  examine: Examine<Found>,
) {
  const troubles: ReadingFailure[] = [];
  let settled: Read<Found> | undefined;
  let latest: Read<Found> | undefined;
  while (troubles.length < MAX_READINGS) {
    const opened = await runner.open(troubles.length > 0 ? { ...job, troubles: [...troubles] } : job);
    const { reading } = setupOf(opened);
    if (latest !== undefined && reading === undefined) break;
    // A repair has removed the cause of the trouble before it, which then says nothing of the solution.
    const supersedes = reading?.repaired && troubles.at(-1)?.kind !== "slow";
    if (latest !== undefined && !supersedes) settled = further(settled, latest);
    const findings = await findingsOf(opened, job, examine);
    latest = { findings: withDoubt(findings, reading?.doubt), reading };
    const trouble = troubleOf(findings);
    if (trouble === undefined || reading === undefined) break;
    troubles.push(trouble);
  }
  return { ...further(settled, latest as Read<Found>), solutions: latest?.reading?.solutions ?? [] };
}

/** One that could not be graded may be right, so it stands before any that was rejected outright. */
function merit(findings: Findings): number {
  if (!isNeverWrong(findings)) return findings.verdict === "judge_error" ? 8 : 8 + rank(findings);
  const isSuperlinear = findings.growth?.class === "superlinear";
  return 4 * rank(findings) + 2 * Number(isSuperlinear) + Number(findings.space?.class !== "constant");
}

/** Examines each solution that has an equal claim, in the reading that suits it, and gives the best. */
export async function bestReading<Found extends Findings, Given extends Task>(
  runner: Opener<Given>,
  job: Given,
  examine: Examine<Found>,
): Promise<Found | Findings> {
  const first = await readSolution(runner, job, examine);
  if (first.solutions.length < 2) return first.findings;
  const graded = [];
  for (const { entry, line } of first.solutions.slice(0, MAX_SOLUTIONS)) {
    const read = line === first.reading?.line ? first : await readSolution(runner, { ...job, solution: line }, examine);
    graded.push({ entry, line, findings: read.findings });
  }
  const best = graded.reduce((a, b) => (merit(b.findings) < merit(a.findings) ? b : a));
  const ungraded = first.solutions.length - graded.length;
  const note = `Of its ${first.solutions.length} solutions, this is the report of ${best.entry} on line ${best.line}.`;
  const rest = ` The last ${ungraded} were not graded: --entry NAME@LINE grades one.`;
  return {
    ...best.findings,
    alternatives: graded.map(({ entry, line, findings }) => ({ entry, line, verdict: findings.verdict })),
    notes: [note + (ungraded > 0 ? rest : ""), ...(best.findings.notes ?? [])],
  };
}
