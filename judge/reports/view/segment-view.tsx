import type { JSX } from "preact";
import { formatCount } from "../../text/quantities.js";
import { DepthPlot, type Marked } from "./depth-plot.js";

/** How much is kept of each end of a long stretch. */
const KEPT_END = 20;
/** A stretch up to this long is shown whole. */
export const LONGEST_WHOLE = 120;

function Abridged({ text }: { text: string }): JSX.Element {
  if (text.length <= LONGEST_WHOLE) return <span>{text}</span>;
  return (
    <span>
      {text.slice(0, KEPT_END)}
      <i> … {formatCount(text.length - 2 * KEPT_END)} more … </i>
      {text.slice(-KEPT_END)}
    </span>
  );
}

/** A string with its longest balanced segment marked, in the text and on a plot of depth. With `isWrong`, the segment that a file gave is marked instead. */
export function SegmentView({ input, start, end, isWrong }: Marked & { isWrong?: boolean }): JSX.Element {
  if (input === "") return <p class="block quiet">The input is the empty string.</p>;
  const [before, segment, after] = [input.slice(0, start), input.slice(start, end), input.slice(end)];
  return (
    <figure class={isWrong ? "wrong-segment" : undefined}>
      <p class="block parens">
        <Abridged text={before} />
        {segment !== "" && (
          <mark>
            <Abridged text={segment} />
          </mark>
        )}
        <Abridged text={after} />
      </p>
      <DepthPlot input={input} start={start} end={end} />
      <figcaption>
        {segment === ""
          ? "No part of it is balanced."
          : `${isWrong ? "The segment that it gave" : "The longest balanced segment"} is marked, from position ${formatCount(start)} to ${formatCount(end)}.`}{" "}
        Depth rises at each “(” and falls at each “)”.
      </figcaption>
    </figure>
  );
}
