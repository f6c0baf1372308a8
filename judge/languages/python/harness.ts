import { MAX_LENGTH } from "../../rules/limits.js";
import type { BuildRequest, Executable, Meter } from "../language.js";
import { pageMeter } from "../meters.js";
import type { Precision } from "../precision.js";
import { withExtension } from "../project.js";
import { suppliesFor } from "./supplied.js";

export const HARNESS = "languages/python/assets/harness.py";
export const LOADING = "languages/python/assets/loading.py";

export async function harnessJob(request: BuildRequest): Promise<object> {
  const { source, target } = request;
  const job = {
    source,
    kind: target.kind,
    files: Object.fromEntries(withExtension(request.files, /\.py$/).map((file) => [file.path, file.source])),
    ...(await suppliesFor(request)),
  };
  if (target.kind !== "function") return job;
  const { path, onInstance, awaited } = target.callable;
  return { ...job, path, onInstance, awaited, arguments: target.convention.arguments.join() };
}

/** Python is too slow for longer inputs. */
export function meterOf(timed: Executable, precision: Partial<Precision>): Meter {
  return pageMeter(
    { ...timed, job: { ...(timed.job as object), measuresSpace: true } },
    { longest: MAX_LENGTH, ...precision },
  );
}
