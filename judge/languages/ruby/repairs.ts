import { without } from "../../source/edits.js";
import { children, descendants, field, lineOf } from "../../source/syntax.js";
import type { Idioms } from "../language.js";
import { notSentNotes } from "../not-sent.js";
import type { Repair } from "../repair.js";

export const idioms: Idioms = {
  prints: /(?:(?:\$std(?:out|err)|STD(?:OUT|ERR))\.)?(?:puts|printf?|pp?|warn)(?:\(| +(?![-+*/<>=|&]+ |=))/,
  ownConsole: /\$std(?:in|out) *= *(?:File\.)?open\b|(?:\$std(?:in|out)|STD(?:IN|OUT))\.reopen\b/,
  nothing: "nil",
};

/** A base class or a mixin that the file failed at. */
const missingBase: Repair = {
  name: "missing-base",
  after: ["crash", "not_gradable"],
  repeats: true,
  apply({ source, root, symptom }) {
    const mixins = descendants(root, "call").filter(({ text }) => /^(include|extend|prepend)\b/.test(text));
    const failed = [...descendants(root, "superclass"), ...mixins].find((one) => lineOf(one) === symptom.line);
    if (failed === undefined || !symptom.detail.includes("uninitialized constant")) return undefined;
    const names = children(field(failed, "arguments") ?? failed).map(({ text }) => text);
    // A call with no arguments looks like a variable, so Ruby cannot tell a slip from an inherited method.
    const excuses = /^NameError|^NoMethodError: (?!.* for nil)/;
    return { source: without(source, [failed]), note: notSentNotes(names).join(), excuses };
  },
};

export const repairs: readonly Repair[] = [missingBase];
