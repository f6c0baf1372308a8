// Writes the modules that git ignores: core/tuned/simd.wat assembled, and the table of editor modes.
// The build, the type check and the tests each run it.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import loadWabt from "wabt";

const SOURCE = "core/tuned/simd.wat";
const TARGET = "core/tuned/simd-binary.ts";

const module = (await loadWabt()).parseWat(SOURCE, readFileSync(SOURCE, "utf8"));
module.validate();
const text = `// Made from simd.wat by scripts/generate.js.
export const SIMD_BINARY = new Uint8Array([${module.toBinary({}).buffer.join(",")}]);
`;
if (!existsSync(TARGET) || readFileSync(TARGET, "utf8") !== text) writeFileSync(TARGET, text);

// Each language's folder has its editor mode. A report colours code without waiting, so the modes cannot be loaded on demand.
const ids = readdirSync("judge/languages").filter((id) => existsSync(`judge/languages/${id}/mode.ts`));
writeFileSync(
  "judge/reports/view/modes.ts",
  `// Written by scripts/generate.js.
import type { Language } from "@codemirror/language";
import type { LanguageId } from "../../languages/catalogue.js";
${ids.map((id) => `import { mode as ${id} } from "../../languages/${id}/mode.js";`).join("\n")}

/** What colours each language, in the page's editor and in a report's listing. */
export const modes: Readonly<Record<LanguageId, Language>> = { ${ids.join(", ")} };
`,
);
