import { listed, type Repair } from "../../languages/repair.js";
import { without } from "../../source/edits.js";
import { statementsStarting } from "../../source/statements.js";
import { lineOf } from "../../source/syntax.js";

/** What suits a program to its author's machine: input from a file, or a pause before the window closes. */
export const ownConsole: Repair = {
  name: "console",
  after: ["compile", "crash", "not_gradable"],
  apply({ root, source, language: { idioms }, isProgram }) {
    const statements = isProgram && idioms.ownConsole ? statementsStarting(root, source, idioms.ownConsole) : [];
    if (statements.length === 0) return undefined;
    return {
      source: without(source, statements, idioms.nothing),
      note: `It reads or writes files of its own, or waits for a key. That was left out, on line ${listed(statements.map(lineOf))}.`,
    };
  },
};
