import { grammar } from "../c/grammar.js";
import { outline } from "../c/outline.js";
import { cppRepairs, idioms } from "../c/repairs.js";
import { nativeToolchain } from "../c/toolchain.js";
import type { Language } from "../language.js";

export const language: Language = {
  grammar,
  usualEntry: ["Solution", "longestValidParentheses"],
  idioms,
  repairs: cppRepairs,
  outline,
  toolchain: () => nativeToolchain({ id: "cpp", compilers: ["g++", "clang++"], kind: "c++", standard: "-std=gnu++2b" }),
};
