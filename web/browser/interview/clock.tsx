import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { clockText } from "../../../judge/reports/timeline-wording.js";
import { minutesText, timeLeftText } from "../../../judge/text/durations.js";
import { cell } from "../cell.js";
import { msLeft } from "./session.js";

const MINUTE_MS = 60_000;
const TICK_MS = 250;
/** A screen reader is told when this many minutes are left. */
const NOTICES = [1, 5, 10];
/** From here on the clock is shown, even if it was hidden. */
const WARNING_MS = 5 * MINUTE_MS;
/** With more time than this, the seconds do not matter. */
const LONG_MS = 120 * MINUTE_MS;

function secondsLeft(): number {
  return Math.max(0, Math.ceil(msLeft() / 1000));
}

/** By this page's clock. The server has the last word. */
export const isTimeUp = cell(false);

export function Clock(): JSX.Element {
  const [seconds, setSeconds] = useState(secondsLeft);
  const [hidden, setHidden] = useState(false);
  useEffect(() => {
    const ticking = setInterval(() => setSeconds(secondsLeft()), TICK_MS);
    return () => clearInterval(ticking);
  }, []);
  useEffect(() => isTimeUp.set(seconds === 0), [seconds === 0]);
  const ms = seconds * 1000;
  const isNear = ms <= WARNING_MS;
  const notice = NOTICES.find((minutes) => ms <= minutes * MINUTE_MS);
  const announced = seconds === 0 ? "Time is up." : notice && `Under ${minutesText(notice)} left.`;
  return (
    <div class="clock">
      <span role="timer" aria-label="Time left" class={isNear ? (ms <= MINUTE_MS ? "bad" : "warn") : "neutral"}>
        {seconds === 0
          ? "Time is up"
          : hidden && !isNear
            ? "Clock hidden"
            : `${ms > LONG_MS ? timeLeftText(ms) : clockText(ms)} left`}
      </span>
      {!isNear && (
        <button type="button" class="link" onClick={() => setHidden(!hidden)}>
          {hidden ? "Show" : "Hide"}
          <span class="unseen"> the clock</span>
        </button>
      )}
      <span class="unseen" role="status">
        {announced || ""}
      </span>
    </div>
  );
}
