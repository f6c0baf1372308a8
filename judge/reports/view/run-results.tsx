// What one run of an interview gave. The candidate and the interviewer see the same view of it.
import type { JSX } from "preact";
import { type InputResult, isRight, type RunError, type RunOutcome } from "../../interviews/run.js";
import { clipped, printable, printableLine } from "../../text/printable.js";
import { resultLabel } from "../timeline-wording.js";
import { PrintedOutput } from "./printed-output.js";

const SHOWN_INPUT = 60;

/** Makes a line's number a button. */
type ShowLine = ((line: number) => void) | undefined;

function ErrorView({ error: { message, line }, showLine }: { error: RunError; showLine: ShowLine }): JSX.Element {
  return (
    <div class="aside">
      {line === undefined && <small>Error</small>}
      {line !== undefined &&
        (showLine ? (
          <button type="button" class="link" onClick={() => showLine(line)}>
            Go to line {line}
          </button>
        ) : (
          <small>Line {line}</small>
        ))}
      {/* Wrapping would move a compiler's ^ away from what it points at. */}
      {/^[\s|]*[~^]+/m.test(message) ? (
        <pre class="block unwrapped" tabindex={0}>
          {printable(message)}
        </pre>
      ) : (
        <pre class="block">{printable(message)}</pre>
      )}
    </div>
  );
}

function ResultView({ result, showLine }: { result: InputResult; showLine: ShowLine }): JSX.Element {
  const { input, shown, output, error } = result;
  const [expected, actual] = [shown?.expected ?? result.expected, shown?.actual ?? result.actual];
  const { text, tone } = resultLabel(result);
  return (
    <li>
      <dl class={shown && "segments"}>
        <div>
          <dt class="unseen">Result</dt>
          <dd>
            <span class={`badge ${tone}`}>{text}</span>
          </dd>
        </div>
        <div>
          <dt>Input</dt>
          <dd>
            <code>"{clipped(input, SHOWN_INPUT)}"</code>
          </dd>
        </div>
        <div>
          <dt>Expected</dt>
          <dd>
            <code>{clipped(String(expected), SHOWN_INPUT)}</code>
          </dd>
        </div>
        <div>
          <dt>Answer</dt>
          <dd>
            <code>{actual === null ? "none" : clipped(printableLine(String(actual)), SHOWN_INPUT)}</code>
          </dd>
        </div>
      </dl>
      {error && <ErrorView error={error} showLine={showLine} />}
      {output !== "" && (
        <div class="aside">
          <small>Printed</small>
          <div>
            <PrintedOutput output={output} />
          </div>
        </div>
      )}
    </li>
  );
}

/** What went wrong comes first, where it is seen without scrolling. */
export function RunResults({ run, showLine }: { run: Partial<RunOutcome>; showLine?: ShowLine }): JSX.Element {
  const { error, results = [], notes = [] } = run;
  return (
    <div class="run-results">
      {error && <ErrorView error={error} showLine={showLine} />}
      {results.length > 0 && (
        <ol>
          {results
            .toSorted((a, b) => Number(isRight(a)) - Number(isRight(b)))
            .map((result) => (
              <ResultView result={result} showLine={showLine} />
            ))}
        </ol>
      )}
      {notes.map((note) => (
        <p class="quiet">{printableLine(note)}</p>
      ))}
    </div>
  );
}
