import type { ComponentChildren, JSX } from "preact";
import { printable } from "../../../judge/text/printable.js";

/** A line such as `s = "(()"  gives 2`. */
const EXAMPLE = /^\s+(s = "[()]*")\s+(.*)$/;

/** Parentheses are hard to count in a proportional face. */
function withCode(text: string): ComponentChildren[] {
  return text.split(/("[()]+"|\bs\b)/).map((piece, i) => (i % 2 === 1 ? <code>{piece}</code> : piece));
}

function Block({ text }: { text: string }): JSX.Element {
  const examples = text.split("\n").map((line) => EXAMPLE.exec(line));
  if (examples.some((example) => example === null)) return <p>{withCode(text)}</p>;
  return (
    <ul class="block examples">
      {examples.map((example) => (
        <li>
          <code>{example?.[1]}</code> <span>{withCode(example?.[2] ?? "")}</span>
        </li>
      ))}
    </ul>
  );
}

/** The statement is plain text: a title, and blocks with blank lines between. */
export function Statement({ text, instructions }: { text: string; instructions?: string }): JSX.Element {
  const [title, ...blocks] = text.trimEnd().split(/\n{2,}/);
  return (
    <>
      {instructions && <p class="block instructions">{printable(instructions)}</p>}
      <h1 tabindex={-1}>{title}</h1>
      {blocks.map((block) => (
        <Block text={block} />
      ))}
    </>
  );
}
