import type { Language } from "../language.js";
import { grammar } from "./grammar.js";
import { outline } from "./outline.js";
import { idioms, repairs } from "./repairs.js";
import { dotnet } from "./toolchain.js";

export const language: Language = {
  grammar,
  usualEntry: ["Solution", "LongestValidParentheses"],
  idioms,
  repairs,
  outline,
  toolchain: dotnet,
};
