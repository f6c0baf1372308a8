import type { InterviewContext } from "../../judge/interviews/storage.js";
import { errorFields, type Log } from "../log.js";

/** The same context, whose failed hand-overs are only logged: what is stored will be found by a later look. */
export function forgiving({
  store,
  log,
  handOver,
  handOverRun,
}: InterviewContext & { readonly log: Log }): InterviewContext {
  const noted = (id: string) => (error: unknown) => log("warn", "hand-over failed", { id, ...errorFields(error) });
  return {
    store,
    handOver: (id) => handOver(id).catch(noted(id)),
    handOverRun: (id) => handOverRun(id).catch(noted(id)),
  };
}
