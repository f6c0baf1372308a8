import type { Language } from "../language.js";
import { grammar } from "./grammar.js";
import { outline } from "./outline.js";
import { cRepairs, idioms } from "./repairs.js";
import { nativeToolchain } from "./toolchain.js";

export const language: Language = {
  grammar,
  usualEntry: ["longestValidParentheses"],
  idioms,
  repairs: cRepairs,
  outline,
  toolchain: () => nativeToolchain({ id: "c", compilers: ["gcc", "clang"], kind: "c", standard: "-std=gnu17" }),
};
