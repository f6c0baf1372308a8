import { applyEdits } from "../../source/edits.js";
import { enclosing, field, fieldText } from "../../source/syntax.js";
import type { Idioms } from "../language.js";
import { notSentNotes } from "../not-sent.js";
import type { Repair } from "../repair.js";

export const idioms: Idioms = {
  copies: /\b\w{1,40}\[[^\]\n]{0,60}\]\.to_(?:string|owned|vec)\(\)/,
  prints: /(?:e?print(?:ln)?|dbg)!/,
  nothing: "{}",
};

/** The solution stands in `impl Trait for Type`, and the trait is in another file. */
const missingTrait: Repair = {
  name: "missing-trait",
  after: ["compile", "not_gradable"],
  apply({ source, callable, symptom }) {
    const impl = callable && enclosing(callable.node, ["impl_item"]);
    const [trait, type] = [field(impl, "trait"), field(impl, "type")];
    if (!trait || !type || !/\[E04(04|05|33)\]/.test(symptom.detail)) return undefined;
    const text = source.slice(trait.startIndex, type.startIndex).replace(/[^\n]/g, "");
    return {
      source: applyEdits(source, [{ start: trait.startIndex, end: type.startIndex, text }]),
      note: notSentNotes([fieldText(impl, "trait")]).join(),
      excuses: /no (method|function or associated item) named/,
    };
  },
};

/** Or the type itself is, under another name than `Solution`. */
const missingType: Repair = {
  name: "missing-type",
  after: ["compile", "not_gradable"],
  apply({ source, callable, symptom }) {
    const name = fieldText(callable && enclosing(callable.node, ["impl_item"]), "type");
    if (!symptom.detail.includes(`cannot find type \`${name}\``)) return undefined;
    return {
      source: `${source}pub struct ${name};\n`,
      note: `The type ${name} was not sent, so one was supplied.`,
      excuses: /no (field|method|function or associated item)/,
    };
  },
};

export const repairs: readonly Repair[] = [missingTrait, missingType];
