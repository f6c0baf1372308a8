// Where an error is, if that is in one of a solution's other files.

export interface Place {
  readonly path: string;
  readonly line: number;
}

/** How a crash's text ends. The harnesses of JavaScript, Python and Ruby write the same. */
export const placeText = ({ path, line }: Place): string => `(${path}, line ${line})`;

/** A file's name and a line, as compilers and stack traces write them: `a.c:3`, `A.cs:line 3`, `A.hs:(3,1)` or `a.py, line 3`. */
const PLACE = /(?<![^\s("'])([^\s("']{1,300}?\.[\w+]{1,4})(?::\(?|:line |, line )(\d+)/g;
/** What a recipe calls the solution's own file. */
const OWN = /^(?!.*project\/)(.*\/)?solution\.\w+$/i;

/**
 * The first place that `text` names in any of the submission's files, unless that is in the solution's own.
 * A trace may give more of a path than the submission has, or less.
 */
export function placeInOtherFile(text: string, paths: readonly string[]): Place | undefined {
  // The lines before a C compiler's error say only how it got to that file.
  const errors = text.replace(/^(In file included| +) from .*/gm, "");
  for (const [, named = "", line] of errors.matchAll(PLACE)) {
    const path =
      paths.find((one) => `/${named}`.endsWith(`/${one}`)) ??
      paths.find((one) => one.endsWith(`/${named.replace(/.*\//, "")}`));
    if (path !== undefined && (path === named || !OWN.test(named))) return { path, line: Number(line) };
    if (OWN.test(named)) return undefined;
  }
  return undefined;
}
