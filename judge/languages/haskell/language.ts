import type { Language } from "../language.js";
import { grammar } from "./grammar.js";
import { literateCode } from "./literate.js";
import { outline } from "./outline.js";
import { idioms, repairs } from "./repairs.js";
import { ghc } from "./toolchain.js";

export const language: Language = {
  grammar,
  usualEntry: ["longestValidParentheses"],
  idioms,
  repairs,
  outline,
  literateCode,
  toolchain: ghc,
};
