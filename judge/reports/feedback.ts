// What may be sent to a candidate. Each topic is named, so that nothing new in a report reaches them by default.

import type { Report } from "../schema/report-schema.js";
import { printable, printableLine } from "../text/printable.js";
import { countedSentence } from "./corrections.js";
import type { Finding, Topic } from "./description.js";
import { findingsOf } from "./description.js";
import type { Counted } from "./round.js";
import { verdictLabels } from "./verdict-labels.js";
import { growthLabels, growthMeanings, spaceSentence, verdictSentence } from "./wording.js";

const TOPICS: readonly Topic[] = ["score", "error", "input", "expected", "actual", "diagnosis", "pattern", "repeats"];

/** Their score, the failing input, the mistake and the classes. It has no seed, rank, note, file name or other person. */
export function feedbackOf(report: Report, counted?: Counted): Finding[] {
  const { growth, space } = report;
  const counts = countedSentence({ report, counted });
  const classes = [
    { topic: "notes", label: "Time", text: growth && `${growthLabels[growth.class]}. ${growthMeanings[growth.class]}` },
    { topic: "notes", label: "Space", text: space && spaceSentence(space) },
  ] as const;
  return [
    ...(counts
      ? [
          {
            topic: "notes",
            label: "Counts as",
            heading: "The score that counts",
            kind: "value",
            items: [{ text: counts }],
          } as const,
        ]
      : []),
    ...findingsOf({ ...report, score: counted?.weighted ?? report.score }, { first: TOPICS }).filter(({ topic }) =>
      TOPICS.includes(topic),
    ),
    ...classes.flatMap(({ topic, label, text }) =>
      text ? [{ topic, label, heading: label, kind: "value" as const, items: [{ text }] }] : [],
    ),
  ];
}

export function feedbackText(report: Report, counted?: Counted): string {
  const lines = feedbackOf(report, counted).flatMap(({ label, items }) =>
    items.map(
      ({ text }) =>
        `${label.padEnd(10)}${printable(text)
          .trimEnd()
          .replaceAll("\n", `\n${" ".repeat(10)}`)}`,
    ),
  );
  const head = `Feedback for ${printableLine(report.candidate)}: ${verdictLabels[report.verdict]}`;
  return [head, verdictSentence(report), "", ...lines].join("\n");
}
