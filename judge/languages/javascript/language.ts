import type { Language } from "../language.js";
import { engineFor } from "./engine.js";
import { grammar } from "./grammar.js";
import { outline } from "./outline.js";
import { scriptRecipe } from "./recipe.js";
import { idioms, repairs } from "./repairs.js";
import { linked } from "./script.js";

export const language: Language = {
  grammar,
  usualEntry: ["longestValidParentheses"],
  idioms,
  repairs,
  outline,
  toolchain: async (sandbox) => {
    const engine = engineFor(sandbox);
    return engine && { ...engine, recipes: (request) => scriptRecipe(engine, linked(request), request) };
  },
};
