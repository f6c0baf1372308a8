// The one list of tasks. It runs in a browser too.
import { length } from "./length/task.js";
import { segment } from "./segment/task.js";
import type { Task } from "./task.js";

/** The first is the default, and the task of every record that names none. */
export const tasks = [length, segment] as const;

export type TaskId = (typeof tasks)[number]["id"];

export const taskIds = tasks.map(({ id }) => id) as [TaskId, ...TaskId[]];

export const DEFAULT_TASK: TaskId = tasks[0].id;

/** Of a submission, a report, an invite or a request. */
export function taskOf({ task = DEFAULT_TASK }: { readonly task?: TaskId }): Task<TaskId> {
  const found = tasks.find(({ id }) => id === task);
  if (found === undefined) throw new Error(`"${task}" is not one of the tasks: ${taskIds.join(", ")}`);
  return found;
}

export const otherTasks = (task: Task): Task<TaskId>[] => tasks.filter((other) => other !== task);

/** In any letter-case style. */
export function isUsualNameFor({ usualNames }: Task, name: string): boolean {
  const plain = name.replaceAll("_", "").toLowerCase();
  return usualNames.some((usual) => usual.toLowerCase() === plain);
}
