// `lbs judge --every`, for a repository's CI: each solution in each file is graded by itself. Nothing is ranked or recorded.

import { SUITE_VERSION } from "../judge/cases/case.js";
import { freshSeed } from "../judge/cases/random.js";
import { createMachineRunner } from "../judge/container/machine-runner.js";
import { InputError } from "../judge/errors/input-error.js";
import type { Entrant } from "../judge/folders/entrants.js";
import { findFiles } from "../judge/folders/find-files.js";
import { readFound } from "../judge/folders/read-round.js";
import { getReady } from "../judge/grading/get-ready.js";
import { grade } from "../judge/grading/grade.js";
import { type LanguageId, languageOfFile, languages } from "../judge/languages/catalogue.js";
import { everySolution } from "../judge/readings/every-solution.js";
import type { Solution } from "../judge/readings/reading.js";
import { gistOf } from "../judge/reports/description.js";
import type { Graded, PassedOver } from "../judge/reports/round.js";
import { verdictText } from "../judge/reports/terminal/palette.js";
import { reportText } from "../judge/reports/terminal/report-text.js";
import type { Submission } from "../judge/schema/submission.js";
import { printableLine } from "../judge/text/printable.js";
import { exitCodeOf, prepareProcess } from "./grader.js";
import { type JudgeFlags, loadGradingSuite } from "./judge-round.js";
import { languageIdOf, limitsOf } from "./options.js";
import { colors, EXIT, print, printError, printJson, printWarning } from "./output.js";
import { clearProgress, showProgress } from "./progress.js";
import { checkReportFiles, writeReportFiles } from "./report-files.js";

type Terms = Omit<Submission, "language" | "source" | "file" | "candidate">;

/** It stands where a candidate's name would, and so tells a file's JUnit cases apart. */
function labelOf(language: LanguageId, solution?: Solution): string {
  return [languages[language].label, ...(solution ? [`${solution.entry}, line ${solution.line}`] : [])].join(" ");
}

async function* gradeSolutions(
  entrants: readonly Entrant[],
  terms: Terms,
  flags: JudgeFlags,
): AsyncGenerator<Graded | PassedOver> {
  const runner = createMachineRunner({ sandbox: flags.sandbox });
  for (const { file, source, files, language: own, languageGuessed } of entrants) {
    const isPage = languageOfFile(file) === undefined && flags.language === undefined;
    const { found, foreign } = await everySolution(own as LanguageId, { source, task: terms.task }, isPage);
    const waiting = [...found];
    for (const { language, solution } of waiting) {
      const candidate = labelOf(language, solution);
      const refusal = await getReady(runner, language);
      if (refusal !== undefined) {
        yield { file, candidate, kind: "refused", reason: `${candidate}: ${refusal}` };
        continue;
      }
      // A file's only solution is left unnamed, so that it gets every reading that a plain grading would.
      const isAlone =
        found.filter((one) => one.language === language).length === 1 && found.some((one) => one.solution === solution);
      const entry = solution && !isAlone ? `${solution.entry}@${solution.line}` : undefined;
      const onProgress = (stage: string): void => showProgress(`${file}, ${candidate}: ${stage}`);
      const code = { language, languageGuessed: languageGuessed && found.length <= 1, source, files };
      const report = await grade({ ...terms, ...code, file, candidate, entry }, runner, { onProgress }).finally(
        clearProgress,
      );
      // A repair may bring more solutions to light.
      const more = entry === undefined ? (report.alternatives ?? []) : [];
      if (more.length > 1) waiting.push(...more.map((one) => ({ language, solution: one })));
      // Functions may share a name, so the replay command needs the line too.
      else yield { report: { ...report, entry: entry ?? report.entry }, source };
    }
    for (const { tag, line } of foreign) {
      yield {
        file,
        kind: "skipped",
        reason: `its block on line ${line} is in ${tag}, which is none of the judge's languages`,
      };
    }
  }
}

function lineOf(result: Graded | PassedOver): string {
  if (!("report" in result))
    return `${result.kind === "skipped" ? "Skipped" : "Refused"}  ${printableLine(`${result.file}: ${result.reason}`)}`;
  const { report } = result;
  const gist = report.verdict === "accepted" ? "" : `  ${gistOf(report)}`;
  return `${verdictText(report.verdict, colors)}  ${printableLine(`${report.file}  ${report.candidate}${gist}`)}`;
}

export async function judgeEvery(paths: readonly string[], flags: JudgeFlags): Promise<void> {
  const { seed = freshSeed(), suiteVersion = SUITE_VERSION, task, allowSlow, json } = flags;
  const language = flags.language === undefined ? undefined : languageIdOf(flags.language);
  const {
    entrants,
    passedOver: unread,
    warnings,
  } = await readFound(await findFiles(paths, flags), language, {
    readsReadme: true,
  });
  warnings?.forEach(printWarning);
  checkReportFiles(flags, [...entrants.map(({ file }) => file), flags.suite ?? "."]);
  const suite = flags.suite === undefined ? undefined : await loadGradingSuite(flags.suite);
  prepareProcess();

  const [graded, passedOver]: [Graded[], PassedOver[]] = [[], []];
  function tell(result: Graded | PassedOver): void {
    if ("report" in result) graded.push(result);
    else passedOver.push(result);
    if (!json) print(lineOf(result));
    else if ("report" in result) printJson(result.report);
    else printError(lineOf(result));
  }
  const terms = { seed, suiteVersion, task, allowSlow, limits: limitsOf(flags), suite };
  for await (const result of gradeSolutions(entrants, terms, flags)) tell(result);
  unread.forEach(tell);
  const refused = passedOver.filter(({ kind }) => kind === "refused").length;
  if (graded.length + refused === 0) throw new InputError(`found no solution in ${paths.join(", ")}`);

  const reports = graded.map(({ report }) => report);
  const rejected = reports.filter(({ verdict }) => verdict !== "accepted");
  if (!json) {
    for (const report of rejected) print(`\n${reportText(report, colors)}`);
    print(
      `\n${reports.length - rejected.length} of ${reports.length + refused} solutions accepted, on seed ${printableLine(seed)}.`,
    );
  }
  await writeReportFiles(flags, { seed, graded, passedOver });
  process.exitCode ||= refused > 0 ? EXIT.error : exitCodeOf(reports);
}
