// Printing a stack in a loop is quadratic, and no part of the solution. What it prints is not even worked out.

import type { FailedReading, Repair } from "../../languages/repair.js";
import { without } from "../../source/edits.js";
import { statementsStarting } from "../../source/statements.js";
import { children, field, hasRole, holds, type SyntaxNode, withRole } from "../../source/syntax.js";

const PRINTER_NAME = /print|show|dump|debug|dbg|log|display|trace/i;
const CHANGING_CALL =
  /\b(pop|push|append|(un)?shift|remove|poll|offer|next|insert|add|put|splice|sort|reverse|erase|clear|read|input)\w*\s*\(/;
/** A loop that brings its own variable, so that none outside it changes. */
const OWN_VARIABLE = /^for\s*\(?\s*((const|let|var|auto|int|long|size_t|char|Integer)\b|[\w, ()&]+(:=|\bin\b))/;

function printsOf({ root, source, language, outline }: FailedReading): SyntaxNode[] {
  const names = outline.callables.map(({ path, returns }) => ({ name: path.at(-1) ?? "", returns }));
  const isPrinter = ({ name, returns }: (typeof names)[number]): boolean =>
    PRINTER_NAME.test(name) && /^\w+$/.test(name) && (returns === "nothing" || returns === "null");
  const printers = names.filter(isPrinter).map(({ name }) => `|(?:(?:self|this)(?:\\.|->)|Self::)?${name}\\s*\\(`);
  const workers = new Set(names.filter((one) => !isPrinter(one)).map(({ name }) => name));
  const changesNothing = (node: SyntaxNode): boolean =>
    withRole(node, "mutation").length === 0 &&
    !CHANGING_CALL.test(node.text) &&
    ![...node.text.matchAll(/\b(\w+)\(/g)].some(([, name]) => workers.has(name as string));
  const start = new RegExp(language.idioms.prints.source + printers.slice(0, 20).join(""));
  return statementsStarting(root, source, start).filter(changesNothing);
}

/** Those, and the loops that do nothing else. */
function withTheirLoops(root: SyntaxNode, prints: readonly SyntaxNode[]): SyntaxNode[] {
  const silent = new Set(prints.map(({ id }) => id));
  const isSilent = (node: SyntaxNode | undefined, depth = 0): boolean => {
    if (node === undefined || depth > 8) return false;
    if (silent.has(node.id)) return true;
    if (node.type.startsWith("if_")) {
      const isPlain =
        !field(node, "alternative") && !/\(.*\(|\+\+|--|[^=!<>]=[^=]/.test(field(node, "condition")?.text ?? "");
      return isPlain && isSilent(field(node, "consequence"), depth + 1);
    }
    const inner = hasRole(node, "block") ? children(node) : [];
    return inner.length > 0 && inner.every((one) => isSilent(one, depth + 1));
  };
  const loops = withRole(root, "countedLoop").filter(
    (loop) => OWN_VARIABLE.test(loop.text.slice(0, 100)) && isSilent(field(loop, "body")),
  );
  return [...prints, ...loops];
}

export const printing: Repair = {
  name: "printing",
  after: ["slow"],
  apply(failed) {
    const { root, source, language, symptom, isProgram } = failed;
    if (!symptom.printed) return undefined;
    const all = printsOf(failed);
    // A program's answer is printed outside its loops, or else it is its last print, in the loop over its tests.
    const loops = withRole(root, "countedLoop", "otherLoop").slice(0, 200);
    const looped = all.filter((print) => loops.some((loop) => holds(loop, print)));
    const prints = isProgram ? looped.filter((print) => print !== all.at(-1)) : all;
    if (prints.length === 0) return undefined;
    return {
      source: without(source, withTheirLoops(root, prints), language.idioms.nothing),
      note: "Its debug printing would have outweighed its work, so it was graded with that silenced.",
    };
  },
};
