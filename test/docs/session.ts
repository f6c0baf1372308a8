// Reads the `console` blocks of a page, and holds what a command really prints against what the page shows.

/** Each `$ ` line with its continuations, and the lines shown under it. */
export function stepsOf(markdown) {
  const blocks = [...markdown.matchAll(/^```console\n([\s\S]*?)^```/gm)].map(([, block]) => block);
  return blocks
    .flatMap((block) => block.split(/^\$ /m).slice(1))
    .map((step) => {
      const [command] = /^(?:.*\\\n)*.*/.exec(step);
      const shown = step.slice(command.length).split("\n");
      return { command, shown: shown.map((line) => line.trim()).filter((line) => line !== "" && line !== "…") };
    });
}

/** Ids, tokens and the server's port. A later command may use one that an output showed. */
const GENERATED = /\b[\da-f]{16}\b|(?<=token=|#|TOKEN=)[\w.-]{16,}|(?<=127\.0\.0\.1:)\d+/g;
/** Times, sizes and dates differ from run to run. Other numbers must be as shown. */
const MEASURED =
  /[\d,.]*\d ?(?:[mµn]?s|[KMG]B|×)(?![a-z])|\d{4}-\d\d-\d\d(?:[ T][\d:.]+Z?)?|\d\d:\d\d(?::\d\d)?|(?<=exponent )[\d.]+/g;

const shapeOf = (line) => line.replace(GENERATED, "ID").replace(MEASURED, "N").replace(/\s+/g, " ").trim();

/** Gives the shown lines that were not printed, and notes in `real` what each shown id really is. */
export function missingLines(shown, printed, real) {
  const lines = printed.split("\n");
  return shown.filter((line) => {
    const at = lines.findIndex((one) => shapeOf(one) === shapeOf(line));
    if (at < 0) return true;
    const ids =
      lines
        .splice(0, at + 1)
        .at(-1)
        .match(GENERATED) ?? [];
    for (const [i, id] of (line.match(GENERATED) ?? []).entries()) real.set(id, ids[i]);
    return false;
  });
}

export const withReal = (command, real) => [...real].reduce((text, [shown, id]) => text.replaceAll(shown, id), command);
