import type { JSX } from "preact";
import type { Report } from "../../schema/report.js";
import { printableLine } from "../../text/printable.js";
import { formatBytes, formatMs } from "../../text/quantities.js";
import { replayCommand } from "../replay.js";
import { momentLabel } from "./labels.js";

/** The command that repeats a grading, and the conditions that it ran under. */
export function ReplayView({ report }: { report: Report }): JSX.Element {
  const { limits } = report;
  const facts = {
    Toolchain: report.toolchain,
    Sandbox: report.sandbox,
    Called: report.entry,
    Limits: `${formatMs(limits.timeMs)} a call, ${formatBytes(limits.memoryBytes)}`,
    Seed: report.seed,
    Suite: report.suite ?? `version ${report.suiteVersion}`,
    Graded: momentLabel(report.gradedAt),
    Record: report.id,
  };
  return (
    <>
      <pre class="block command">{printableLine(replayCommand(report))}</pre>
      <dl class="facts">
        {Object.entries(facts).map(
          ([label, value]) =>
            value && (
              <div>
                <dt>{label}</dt>
                <dd>{printableLine(value)}</dd>
              </div>
            ),
        )}
      </dl>
    </>
  );
}
