import { engineFor } from "../javascript/engine.js";
import type { Language } from "../language.js";
import { cpython } from "./cpython.js";
import { grammar } from "./grammar.js";
import { outline } from "./outline.js";
import { pyodide } from "./pyodide.js";
import { idioms, repairs } from "./repairs.js";

export const language: Language = {
  grammar,
  usualEntry: ["Solution", "longestValidParentheses"],
  idioms,
  repairs,
  outline,
  toolchain: async (sandbox) => {
    const native = sandbox === "embedded" ? undefined : await cpython();
    const engine = engineFor(sandbox);
    return native ?? (engine && pyodide(engine));
  },
};
