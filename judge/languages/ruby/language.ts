import type { Language } from "../language.js";
import { grammar } from "./grammar.js";
import { outline } from "./outline.js";
import { idioms, repairs } from "./repairs.js";
import { mri } from "./toolchain.js";

export const language: Language = {
  grammar,
  usualEntry: ["longest_valid_parentheses"],
  idioms,
  repairs,
  outline,
  toolchain: mri,
};
