import type { JSX } from "preact";
import { lbsSpan } from "../../core/span.js";
import { StrayCharacterError } from "../../core/validate.js";
import { MAX_LENGTH } from "../../judge/cases/case.js";
import { Figures } from "../../judge/reports/view/figures.js";
import { SegmentView } from "../../judge/reports/view/segment-view.js";
import { unwrapPasted } from "../../judge/text/pasted-input.js";
import { formatCount } from "../../judge/text/quantities.js";
import { cell, useCell } from "./cell.js";
import { ErrorNotice } from "./error-notice.js";

const PAPER_EXAMPLE = "))(()())())()(";

function coinFlips(length: number): string {
  return Array.from({ length }, () => (Math.random() < 0.5 ? "(" : ")")).join("");
}

const SAMPLES: Readonly<Record<string, () => string>> = {
  "The paper’s example": () => PAPER_EXAMPLE,
  "A tie": () => "(()()))(()(())",
  "60 coin flips": () => coinFlips(60),
  [`${formatCount(MAX_LENGTH)} coin flips`]: () => coinFlips(MAX_LENGTH),
};

const typed = cell(PAPER_EXAMPLE);

function Answer({ input }: { input: string }): JSX.Element {
  try {
    const { length, start, end } = lbsSpan(input);
    const figures = [
      { label: "Longest segment", value: formatCount(length), tone: "good" },
      { label: "Input length", value: formatCount(input.length) },
    ];
    return (
      <>
        <div role="status">
          <Figures figures={figures} />
        </div>
        <SegmentView input={input} start={start} end={end} />
      </>
    );
  } catch (error) {
    if (!(error instanceof StrayCharacterError)) throw error;
    return <ErrorNotice title="That is not a string of parentheses" cause={error.message} />;
  }
}

export function TryView(): JSX.Element {
  const text = useCell(typed);
  return (
    <>
      <header class="intro">
        <h1>Try a string</h1>
        <p>See its longest balanced segment as you type. The answer is worked out here in the browser.</p>
      </header>
      <div class="card padded">
        <div class="field">
          <label for="string">String of parentheses</label>
          <textarea
            id="string"
            class="parens"
            rows={1}
            value={text}
            onInput={(event) => typed.set((event.target as HTMLTextAreaElement).value)}
          />
        </div>
        <div class="row">
          <small>Or take:</small>
          {Object.entries(SAMPLES).map(([label, make]) => (
            <button type="button" class="small" onClick={() => typed.set(make())}>
              {label}
            </button>
          ))}
        </div>
        <div class="answer">
          <Answer input={unwrapPasted(text)} />
        </div>
      </div>
    </>
  );
}
