// Literate Haskell is told by its text, since a file may arrive with no name.

const BEGIN = /^\s*\\begin\{code\}/;
const END = /^\s*\\end\{code\}/;
const BIRD_TRACK = /^>( |\t|$)/;

function latexCode(lines: readonly string[]): string[] {
  let isCode = false;
  return lines.map((line) => {
    const isKept = isCode && !END.test(line);
    isCode = isKept || BEGIN.test(line);
    return isKept ? line : "";
  });
}

function birdCode(lines: readonly string[]): string[] {
  return lines.map((line) => (line.startsWith(">") ? line.slice(1).replace(/^[ \t]/, "") : ""));
}

/** The code of a file in either literate style, with each line at its own number. Undefined if it is plain Haskell. */
export function literateCode(text: string): string | undefined {
  const lines = text.split("\n");
  // A plain file's documentation quotes examples with the same marks.
  const outsideComments = text.replace(/\{-[\s\S]*?(-\}|$)/g, "").split("\n");
  if (outsideComments.some((line) => BEGIN.test(line))) return latexCode(lines).join("\n");
  return outsideComments.some((line) => BIRD_TRACK.test(line)) ? birdCode(lines).join("\n") : undefined;
}
