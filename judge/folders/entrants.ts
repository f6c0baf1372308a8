// From the files of a round to the people in it: whose each file is, and which attempt counts.

import { groupBy } from "../lists/group-by.js";
import type { PassedOver } from "../reports/round.js";
import type { Submission, SubmittedCode } from "../schema/submission.js";
import { candidateNames } from "./candidate-names.js";
import { forEachOwner, readSenders, senderOf } from "./course-tools.js";
import type { Found, FoundFile } from "./find-files.js";
import { type Sent, sortOut } from "./projects.js";
import { sumUpSkipped } from "./sum-up.js";

export interface Entrant extends SubmittedCode, Pick<Submission, "file" | "candidate"> {
  /** From a course tool's export. */
  readonly studentId?: string;
  /** The files that this student sent before this one, latest first. They are not graded. */
  readonly earlierAttempts?: readonly string[];
}

export interface Entrants {
  readonly entrants: readonly Entrant[];
  readonly passedOver: readonly PassedOver[];
  /** Whole sentences about how the files were found, which the user should see. */
  readonly warnings?: readonly string[];
}

export type ReadFile = FoundFile & SubmittedCode;

/** Only files that could be read take part, so an empty or broken upload does not undo the attempt before it. */
function latestAttempts(files: readonly Sent[]): Sent[] {
  const seriesOf = ({ file, sender }: Sent): string =>
    sender?.attempt ? JSON.stringify([sender.id, sender.attempt.series]) : file;
  const orderOf = (one?: Sent): number => one?.sender?.attempt?.order ?? 0;
  const series = groupBy(
    files.toSorted((a, b) => orderOf(b) - orderOf(a)),
    seriesOf,
  );
  return files.flatMap((one) => {
    const all = series.get(seriesOf(one)) ?? [];
    if (orderOf(one) < orderOf(all[0])) return [];
    const earlier = all.filter((other) => orderOf(other) < orderOf(one)).map(({ file }) => file);
    return [{ ...one, ...(earlier.length > 0 && { earlierAttempts: earlier }) }];
  });
}

/** `read` are those of the found files that hold a submission. All the others are in `found.passedOver`. */
export async function entrantsOf(read: readonly ReadFile[], found: Found): Promise<Entrants> {
  const { files, warnings } = found;
  const senders = await readSenders(files);
  const latest = latestAttempts(read.map((one) => ({ ...one, sender: senderOf(one.file, senders) })));
  const { solutions, passedOver } = await sortOut(latest, found, (file) => senderOf(file, senders));
  const roots = new Map(files.map(({ file, root }) => [file, root]));
  const unread = passedOver.map(({ file }) => ({ file, root: roots.get(file) }));
  const names = candidateNames(solutions, unread, senders);
  function studentOf(file: string): Pick<Entrant, "studentId"> {
    const studentId = senderOf(file, senders)?.studentId;
    return studentId === undefined ? {} : { studentId };
  }
  return {
    entrants: forEachOwner(
      solutions.map(({ file, language, languageGuessed, source, files: others, leftOut, earlierAttempts }) => ({
        file,
        candidate: names.get(file) as string,
        language,
        ...(languageGuessed && { languageGuessed }),
        source,
        ...(others && { files: others }),
        ...(leftOut && { leftOut }),
        ...studentOf(file),
        ...(earlierAttempts && { earlierAttempts }),
      })),
      senders,
    ),
    passedOver: sumUpSkipped(
      forEachOwner(
        passedOver
          .map((one) =>
            names.has(one.file) ? { ...one, candidate: names.get(one.file), ...studentOf(one.file) } : one,
          )
          .sort((a, b) => a.file.localeCompare(b.file, "en")),
        senders,
      ),
    ),
    ...(warnings.size > 0 && { warnings: [...warnings.values()] }),
  };
}
