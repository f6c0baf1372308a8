import { isUsualNameFor, tasks } from "../tasks/catalogue.js";

/** Whether a solution to some task usually has this name. */
export function isUsualName(name: string): boolean {
  return tasks.some((task) => isUsualNameFor(task, name));
}
