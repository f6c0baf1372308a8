import type { Language } from "../language.js";
import { grammar } from "./grammar.js";
import { outline } from "./outline.js";
import { idioms, repairs } from "./repairs.js";
import { rustc } from "./toolchain.js";

export const language: Language = {
  grammar,
  usualEntry: ["Solution", "longest_valid_parentheses"],
  idioms,
  repairs,
  outline,
  toolchain: rustc,
};
