import type { JSX } from "preact";
import type { GradedLanguage } from "../../languages/other.js";
import { listedSource } from "../../source/notebook.js";
import { printable } from "../../text/printable.js";
import { colouredLines } from "./syntax.js";

interface SourceProps {
  readonly source: string;
  readonly language: GradedLanguage;
  /** Counted from 1. */
  readonly faultyLine?: number;
}

/** Far more than any solution has. An element for each of 100,000 lines would freeze a browser. */
const NUMBERED_LINES = 2000;

export function SourceListing({ source, language, faultyLine }: SourceProps): JSX.Element {
  if (source.trim() === "") return <p class="block quiet">The file is empty.</p>;
  const { text: code, cellStarts } = listedSource(source);
  const cells = new Map(cellStarts.map((line, i) => [line, `Cell ${i + 1}`]));
  const lines = colouredLines(printable(code).trimEnd(), language);
  const rest = lines.splice(NUMBERED_LINES).map((tokens) => `${tokens.map(({ text }) => text).join("")}\n`);
  return (
    <pre class="block source">
      {lines.map((tokens, i) => (
        <code class={i + 1 === faultyLine ? "faulty" : undefined} data-cell={cells.get(i + 1)}>
          {tokens.map(({ text, classes }) => (classes ? <span class={classes}>{text}</span> : text))}
          {"\n"}
        </code>
      ))}
      {rest.length > 0 && <span>{rest.join("")}</span>}
    </pre>
  );
}
