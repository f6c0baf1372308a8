import type { Language } from "../language.js";
import { outline } from "./outline.js";
import { idioms, repairs } from "./repairs.js";
import { mri } from "./toolchain.js";

export const language: Language = {
  grammar: "ruby",
  usualEntry: ["longest_valid_parentheses"],
  idioms,
  repairs,
  outline,
  toolchain: mri,
};
