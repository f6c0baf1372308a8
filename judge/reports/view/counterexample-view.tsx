import type { JSX } from "preact";
import type { Counterexample, Report } from "../../schema/report.js";
import { clipped, printableLine } from "../../text/printable.js";
import { formatCount } from "../../text/quantities.js";
import { actualText, expectedText, repeatSentence } from "../wording.js";
import { Figures } from "./figures.js";
import { LONGEST_WHOLE, SegmentView } from "./segment-view.js";

/** The earlier input may be as long as any case, and its start is enough in a sentence. */
const SHOWN_EARLIER_LENGTH = 80;

export function CounterexampleView({
  counterexample,
  task,
}: { counterexample: Counterexample } & Pick<Report, "task">): JSX.Element {
  const { input, start, end, actualSpan, shrunkFrom, after } = counterexample;
  const repeat = repeatSentence({ ...counterexample, after: after && clipped(after, SHOWN_EARLIER_LENGTH) });
  const figures = [
    { label: "Right answer", value: expectedText({ task }, counterexample), tone: "good" },
    { label: "Its answer", value: printableLine(actualText(counterexample)), tone: "bad" },
    {
      label: "Input length",
      value: formatCount(input.length),
      detail: shrunkFrom === undefined ? undefined : `shrunk from ${formatCount(shrunkFrom)}`,
    },
  ];
  return (
    <>
      <Figures figures={figures} />
      {repeat && <p>{printableLine(repeat)}</p>}
      <SegmentView input={input} start={start} end={end} />
      {actualSpan && actualSpan.end > actualSpan.start && <SegmentView input={input} {...actualSpan} isWrong />}
      {input.length > LONGEST_WHOLE && (
        <details>
          <summary>The whole input</summary>
          <pre class="block command">{input}</pre>
        </details>
      )}
    </>
  );
}
