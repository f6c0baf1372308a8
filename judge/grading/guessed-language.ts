// Grading a text whose language nobody named. A wrong guess is the judge's own trouble, and must not become a verdict.

import { type LanguageId, languageLabels } from "../languages/catalogue.js";
import { listed } from "../languages/repair.js";
import { plausibleLanguages } from "../readings/detect.js";
import type { Report } from "../schema/report.js";

/** Whether nothing could be run, which is all that a wrong language comes to. */
const isUnbuilt = ({ verdict, cases }: Report): boolean =>
  verdict === "compile_error" || (verdict === "judge_error" && cases.total === 0);

/** Whether the language had no real try: this judge lacks it, or the grading's time ran out. */
const isUntried = ({ error }: Report): boolean =>
  error?.code === "unavailable" || error?.code === "grading_out_of_time";

const labelOf = ({ language }: Report): string => languageLabels[language as LanguageId];

function noted(report: Report, ...sentences: string[]): Report {
  return { ...report, notes: [["No language was given.", ...sentences].join(" "), ...report.notes] };
}

/** The report in the guessed language, or else in the first other plausible one that builds. */
export async function gradeInGuessedLanguage(
  guess: LanguageId,
  source: string,
  gradeAs: (language: LanguageId) => Promise<Report>,
): Promise<Report> {
  const first = await gradeAs(guess);
  const reads = `The text reads as ${labelOf(first)}`;
  if (!isUnbuilt(first)) return noted(first, `${reads}.`);

  const others: Report[] = [];
  for await (const language of plausibleLanguages(source, guess)) {
    const report = await gradeAs(language);
    if (!isUnbuilt(report)) return noted(report, `${reads}, but builds only as ${labelOf(report)}.`);
    others.push(report);
  }
  const untried = others.find(isUntried);
  if (untried) return noted(untried, `${reads}, and does not build as that. It may be ${labelOf(untried)}.`);
  return noted(
    first,
    `${reads}.`,
    ...(others.length > 0 ? [`It was also tried as ${listed(others.map(labelOf))}.`] : []),
  );
}
