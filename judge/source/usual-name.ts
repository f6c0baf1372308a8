import { isUsualNameFor, tasks } from "../tasks/catalogue.js";

/** Whether a solution to some task usually has this name. */
export function isUsualName(name: string): boolean {
  return tasks.some((task) => isUsualNameFor(task, name));
}

/** Whether code in any language, even one that the judge cannot parse, holds such a name. */
export function namesASolution(code: string): boolean {
  return (code.match(/[\w-]{12,}/g) ?? []).some((word) => isUsualName(word.replaceAll("-", "_")));
}
