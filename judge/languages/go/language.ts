import type { Language } from "../language.js";
import { grammar } from "./grammar.js";
import { outline } from "./outline.js";
import { idioms, repairs } from "./repairs.js";
import { goToolchain } from "./toolchain.js";

export const language: Language = {
  grammar,
  usualEntry: ["longestValidParentheses"],
  idioms,
  repairs,
  outline,
  toolchain: goToolchain,
};
