// The matches of a round, as a person reads them. It runs in a browser too.

import { type ComparedFile, describeSameCode, type SameCode } from "./find.js";

export interface Evidence {
  readonly candidates: readonly string[];
  /** Why the pair is marked. */
  readonly text: string;
  /** Left out where both have been shown already, or once `mostBytes` of code have been. */
  readonly files?: readonly ComparedFile[];
}

/** `files` is the list that `findSameCode` was given. */
export function evidenceOf(
  files: readonly ComparedFile[],
  matches: readonly SameCode[],
  mostBytes = Number.POSITIVE_INFINITY,
): Evidence[] {
  const shown = new Set<number>();
  let bytes = 0;
  return matches.map((match) => {
    const places = [match.first, match.second];
    const pair = places.map((place) => files[place] as ComparedFile);
    const isNew = places.some((place) => !shown.has(place));
    for (const place of places) shown.add(place);
    if (isNew) bytes += pair.reduce((sum, { source }) => sum + source.length, 0);
    const candidates = pair.map(({ candidate }) => candidate);
    return { candidates, text: describeSameCode(match), ...(isNew && bytes <= mostBytes && { files: pair }) };
  });
}
