// Apart from fields.tsx, since the candidate's page must not bundle the tasks, which give the problem away.

import { type TaskId, tasks } from "../../judge/tasks/catalogue.js";

export const taskLabels = Object.fromEntries(tasks.map(({ id, label }) => [id, label])) as Record<TaskId, string>;
