import { insert } from "../../source/edits.js";
import { children, descendants, field, lineOf } from "../../source/syntax.js";
import type { Idioms } from "../language.js";
import { missingMain } from "../missing-main.js";
import { decoratorRepair, withoutBases } from "../not-sent.js";
import type { Repair, Symptom } from "../repair.js";
import { python2 } from "./python2.js";

const isUnknownName = ({ code, detail }: Symptom): boolean =>
  code === "module_not_sent" || detail.startsWith("NameError");

export const idioms: Idioms = {
  copies: /\b\w{1,40}\[[^\]\n:]{0,60}:[^\]\n]{0,60}\]/,
  prints: /(?:pprint\.)?p?print\s*\(|sys\.std(?:out|err)\.write\(|(?:logging|logger)\.(?:debug|info)\(/,
  ownConsole: /sys\.std(?:in|out) *= *open\(/,
  nothing: "pass",
};

const missingBase: Repair = {
  name: "missing-base",
  after: ["crash", "not_gradable"],
  repeats: true,
  apply({ source, root, symptom }) {
    const failed = descendants(root, "class_definition").find((one) => lineOf(one) === symptom.line);
    const bases = field(failed, "superclasses");
    if (!isUnknownName(symptom) || bases === undefined) return undefined;
    const repaired = withoutBases(source, [bases], /^AttributeError: '\w+' object|object\.__init__/);
    return (
      repaired && {
        ...repaired,
        note: repaired.note.replace(
          bases.text,
          children(bases)
            .map(({ text }) => text)
            .join(", "),
        ),
      }
    );
  },
};

export const repairs: readonly Repair[] = [
  python2,
  missingBase,
  decoratorRepair(isUnknownName),
  missingMain(/\binput\(|\bstdin\b/, (name, _, source) => insert(source.length, `${name}()\n`)),
];
