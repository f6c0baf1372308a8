import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Recording } from "../../../judge/reports/recording.js";
import { clockText } from "../../../judge/reports/timeline-wording.js";
import { printable } from "../../../judge/text/printable.js";
import { framesOf } from "./frames.js";

const SPEEDS = [1, 4, 16, 64];
const TICK_MS = 50;
/** While playing, a pause in the typing takes no longer than this. */
const LONGEST_WAIT_MS = 1500;

export function Player({ recording: { steps, marks, languages, isCoarse } }: { recording: Recording }): JSX.Element {
  const frameAt = useMemo(() => framesOf(steps), [steps]);
  const last = Math.max(steps.at(-1)?.[0] ?? 0, marks.at(-1)?.ms ?? 0);
  const stepMs = last < 120_000 ? 100 : 1000;
  const end = (Math.floor(last / stepMs) + 1) * stepMs;
  // Undefined keeps to the end, which moves on during an interview.
  const [chosen, choose] = useState<number | undefined>(undefined);
  const [speed, setSpeed] = useState(4);
  const [isPlaying, setPlaying] = useState(false);
  const ms = chosen ?? end;
  const moveTo = (to: number): void => choose(to >= end ? undefined : to);

  useEffect(() => {
    if (!isPlaying) return;
    if (chosen === undefined) return setPlaying(false);
    const nextEdit = steps.find(([at]) => at > ms)?.[0] ?? end;
    const timer = setTimeout(() => moveTo(Math.max(ms + TICK_MS * speed, nextEdit - LONGEST_WAIT_MS * speed)), TICK_MS);
    return () => clearTimeout(timer);
  }, [isPlaying, chosen]);
  const toggle = (): void => {
    if (!isPlaying && chosen === undefined) choose(0);
    setPlaying(!isPlaying);
  };

  const screen = useRef<HTMLPreElement>(null);
  useEffect(() => {
    const [box, mark] = [screen.current, screen.current?.querySelector("mark")];
    const isHidden =
      box && mark && (mark.offsetTop < box.scrollTop || mark.offsetTop > box.scrollTop + box.clientHeight - 40);
    if (isHidden) box.scrollTop = mark.offsetTop - box.clientHeight / 2;
  }, [ms]);

  const { language, source, from, to } = frameAt(ms);
  const shown = (start: number, stop?: number): string => printable(source.slice(start, stop));
  return (
    <section class="playback" aria-label="Playback">
      <div class="transport">
        <button type="button" onClick={toggle}>
          {isPlaying ? "Pause" : "Play"}
        </button>
        <select
          aria-label="Speed"
          value={String(speed)}
          onChange={(event) => setSpeed(Number((event.target as HTMLSelectElement).value))}
        >
          {SPEEDS.map((one) => (
            <option value={String(one)}>{one}×</option>
          ))}
        </select>
        <small>
          {clockText(ms)} of {clockText(end)} · {languages[language]}
        </small>
        <div class="track">
          <svg aria-hidden="true">
            {marks.map((mark) => (
              <line
                class={mark.tone}
                x1={`${(100 * mark.ms) / end}%`}
                x2={`${(100 * mark.ms) / end}%`}
                y1="0"
                y2="100%"
              />
            ))}
          </svg>
          <input
            type="range"
            aria-label="Time in the interview"
            aria-valuetext={clockText(ms)}
            min={0}
            max={end}
            step={stepMs}
            value={ms}
            onInput={(event) => moveTo(Number((event.target as HTMLInputElement).value))}
          />
        </div>
      </div>
      <pre class="block screen" tabindex={0} ref={screen}>
        <span>{shown(0, from)}</span>
        <mark>{shown(from, to)}</mark>
        <span>{shown(to)}</span>
      </pre>
      <ul class="marks">
        {marks.map((mark) => (
          <li>
            <button type="button" class={`badge ${mark.tone}`} onClick={() => moveTo(mark.ms)}>
              {clockText(mark.ms)} {mark.label}
            </button>
          </li>
        ))}
      </ul>
      {isCoarse && <small>Some of this was saved as whole drafts, in which typing cannot be told from pasting.</small>}
    </section>
  );
}
