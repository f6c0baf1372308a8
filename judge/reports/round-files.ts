// Every file that comes out of a round, for the command line and for a download alike.

import { roundCsv } from "./csv.js";
import { fileNameOf } from "./file-names.js";
import { roundJunit } from "./junit.js";
import type { Round } from "./round.js";

/** It brings every language's highlighting, a megabyte of code that most commands and requests do not need. */
export const loadHtml = () => import("./html.js");

export const ROUND_FORMS = {
  html: {
    type: "text/html; charset=utf-8",
    extension: "html",
    make: async (round: Round) => (await loadHtml()).roundHtml(round),
  },
  csv: { type: "text/csv; charset=utf-8", extension: "csv", make: roundCsv },
  junit: { type: "application/xml", extension: "xml", make: roundJunit },
} as const;

export type RoundForm = keyof typeof ROUND_FORMS;

/** Each person's feedback, by a file name that no other has, even on a file system that ignores case. */
export async function feedbackFiles({ graded }: Round): Promise<Map<string, string>> {
  const { feedbackHtml } = await loadHtml();
  const names = graded.map(({ report }) => fileNameOf("feedback", report.candidate, "html"));
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name.toLowerCase(), (counts.get(name.toLowerCase()) ?? 0) + 1);
  return new Map(
    graded.map((one, i) => {
      const name = names[i] as string;
      const isShared = counts.get(name.toLowerCase()) !== 1;
      const apart = fileNameOf(
        name.replace(/\.html$/, ""),
        `${one.studentId ?? one.email ?? ""} ${one.report.id}`,
        "html",
      );
      return [isShared ? apart : name, feedbackHtml(one)];
    }),
  );
}
