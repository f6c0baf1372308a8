import type { Idioms } from "../language.js";
import type { Repair } from "../repair.js";

export const idioms: Idioms = {
  prints: /(?:fmt|log)\.F?[pP]rint\w*\(|print(?:ln)?\(/,
  ownConsole: /os\.Std(?:in|out)(?:, \w+)? = /,
  nothing: "{}",
};

/** The solution is a method of a type that is in another file. */
const missingReceiver: Repair = {
  name: "missing-receiver",
  after: ["compile", "not_gradable"],
  apply({ source, callable, symptom }) {
    const name = callable?.onInstance ? callable.path[0] : undefined;
    if (name === undefined || !symptom.detail.split(/undefined: |\s/).includes(name)) return undefined;
    if (new RegExp(`\\btype\\s+${name}\\b`).test(source)) return undefined;
    return {
      source: `${source}type ${name} struct{}\n`,
      note: `The type ${name} was not sent, so one was supplied.`,
      excuses: /has no field or method/,
    };
  },
};

export const repairs: readonly Repair[] = [missingReceiver];
