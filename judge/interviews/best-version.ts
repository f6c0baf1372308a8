import { choose } from "../grading/choose.js";
import { languageLabels } from "../languages/catalogue.js";
import { pointsOf } from "../ranks/score.js";
import { readAnnotation } from "../records/annotations.js";
import { suiteVersionOf } from "../records/round-version.js";
import type { FullStore, GradingRecord } from "../records/store.js";
import type { Report } from "../schema/report-schema.js";
import type { Submission } from "../schema/submission.js";
import type { FinalVersion } from "./deadline.js";
import { finalVersions } from "./deadline.js";
import { submissionOf } from "./filing.js";
import { type Code, isSameCode } from "./invite.js";
import { readInvite } from "./storage.js";

const ORIGINS = {
  draft: "last draft",
  run: "last run's code",
  rightRun: "last right run's code",
  submission: "earlier submission",
};

function describe({ origin, language }: FinalVersion): string {
  return `the ${ORIGINS[origin]} in ${languageLabels[language]}`;
}

function otherResult(version: FinalVersion, report: Report): string {
  return report.verdict === "judge_error"
    ? `The judge could not grade ${describe(version)}`
    : `It was compared with ${describe(version)}, which scored ${pointsOf(report)}`;
}

/** Whether the judge or its machine failed, so that another try may well give a verdict. */
const isOwnFailure = ({ error }: Report): boolean =>
  error?.code === "judge_failed" || error?.code === "unrepeatable_crash";

/** Grades a record. For an interview that ran out of time it grades each final version, and gives the one that counts. */
export async function gradeBestVersion(
  store: FullStore,
  record: GradingRecord,
  grade: (record: GradingRecord) => Promise<Report>,
): Promise<{ report: Report; submission: Submission }> {
  const { copyOf = record.id } = await readAnnotation(store, record.id);
  const invite = (await readInvite(store, copyOf))?.value;
  const versions = invite?.ending?.by === "deadline" ? await finalVersions(store, invite) : [];
  const own = { ...record.submission, suiteVersion: suiteVersionOf(record) };
  // A rejudge may have chosen another language for the code, and then means that code alone.
  if (invite === undefined || !versions.some((version) => isSameCode(version, own as Code)))
    return { report: await grade({ ...record, submission: own }), submission: own };
  const graded = [];
  for (const version of versions) {
    const { language, source, file } = submissionOf(invite, version);
    const submission = { ...own, language, source, file };
    graded.push({ version, submission, report: await grade({ ...record, submission }) });
  }
  for (const one of graded) {
    if (graded.some(({ report }) => report.verdict === "accepted")) break;
    if (isOwnFailure(one.report)) one.report = await grade({ ...record, submission: one.submission });
  }
  const best = choose(graded, ({ report }) => report);
  const others = graded.filter((one) => one !== best).map(({ version, report }) => ` ${otherResult(version, report)}.`);
  const choice =
    best.report.verdict === "judge_error" && others.length > 0
      ? `the judge could not grade ${describe(best.version)}, which may be the best. So there is no verdict`
      : `${describe(best.version)} counts`;
  const note = `The time ran out, and ${choice}.${others.join("")}`;
  return { submission: best.submission, report: { ...best.report, notes: [note, ...best.report.notes] } };
}
