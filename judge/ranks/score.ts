// How much of the problem a file solves, from 0 to 100. It runs in a browser too.
import { PART_POINTS, type PartName, partNames, shortPartNames } from "../rules/score-parts.js";
import type { Report, Score } from "../schema/report.js";

export function scoreFrom(isEarned: (part: PartName) => boolean): Score {
  const parts = partNames.map((name) => {
    const of = PART_POINTS[name];
    return { name, points: isEarned(name) ? of : 0, of };
  });
  return { points: parts.reduce((sum, { points }) => sum + points, 0), parts };
}

export const NO_POINTS = scoreFrom(() => false);

export type Scorable = Pick<Report, "verdict"> & Partial<Pick<Report, "score" | "groups" | "counterexample">>;

const SHORT_POINTS = shortPartNames.reduce((sum, name) => sum + PART_POINTS[name], 0);

/** Releases before scores stopped at the first failing group, so the share of short cases passed stands for the parts. */
function estimatedScore({ verdict, groups = [], counterexample }: Scorable): Score {
  if (verdict === "accepted") return scoreFrom(() => true);
  if (verdict === "too_slow") return scoreFrom((part) => part !== "linear time");
  const short = groups.find(({ name }) => name === "exhaustive" || name === "suite");
  const share = short ? short.passed / Math.max(1, short.total) : 0;
  // A crash on the empty string, the very first case, kept all the others from running.
  const stoppedAtEmpty = counterexample?.input === "" && verdict === "runtime_error";
  if (stoppedAtEmpty) return { points: SHORT_POINTS - PART_POINTS["empty string"], parts: [] };
  return { points: Math.floor(share * SHORT_POINTS), parts: [] };
}

/** The report's own score, or an estimate for one that an earlier release made. */
export function scoreOf(report: Scorable): Score {
  return report.score ?? { ...estimatedScore(report), estimated: true };
}

/** Undefined where there is no report, or the file could not be graded. */
export function pointsOf(report: Scorable | undefined): number | undefined {
  return report && report.verdict !== "judge_error" ? scoreOf(report).points : undefined;
}
