import { type LanguageId, languageIds, languages, loadLanguage } from "../languages/catalogue.js";
import type { Toolchain } from "../languages/language.js";
import { bubblewrap } from "../sandbox/bubblewrap.js";
import { embedded } from "../sandbox/embedded.js";
import { inContainer } from "../sandbox/in-container.js";
import type { Sandbox, SandboxName, SandboxProblem } from "../sandbox/sandbox.js";
import { none } from "../sandbox/unconfined.js";

export const UNCONTAINED = "To run code that you trust uncontained, give none as the sandbox.";

export const sandboxes: Readonly<Record<SandboxName, Sandbox>> = { bubblewrap, container: inContainer, embedded, none };

/** Where a language runs on this machine. */
export interface Placement {
  readonly sandbox: Sandbox;
  readonly toolchain: Toolchain;
  readonly notes: readonly string[];
}

export interface Refusal {
  readonly reason: string;
}

const EMBEDDED_LANGUAGES = languageIds.filter((id) => languages[id].embedded);
export const NO_SANDBOX = "It ran with no sandbox of the judge's own.";

export function languagesOf(sandbox: SandboxName): readonly LanguageId[] {
  return sandbox === "embedded" ? EMBEDDED_LANGUAGES : languageIds;
}

async function problemWith(sandbox: Sandbox, id: LanguageId): Promise<SandboxProblem | undefined> {
  const fits = languagesOf(sandbox.name).includes(id);
  return fits ? sandbox.problem() : { code: "absent", message: `it runs only ${EMBEDDED_LANGUAGES.join(", ")}` };
}

/** The first sandbox that can run `language`, among the one named or else those that contain it. */
export async function place(id: LanguageId, named?: SandboxName): Promise<Placement | Refusal> {
  const language = await loadLanguage(id);
  const install = language.install ?? `apt-get install ${language.debianPackage}`;
  const problems: string[] = [];
  const notes = named === "none" ? [NO_SANDBOX] : [];
  let remedy = `On Linux: apt-get install ${["bubblewrap", language.debianPackage].filter(Boolean).join(" ")}. ${UNCONTAINED}`;
  for (const sandbox of named ? [sandboxes[named]] : [bubblewrap, embedded]) {
    const problem = await problemWith(sandbox, id);
    if (problem === undefined) {
      const toolchain = await language.toolchain(sandbox.name);
      if (toolchain !== undefined) return { sandbox, toolchain, notes };
      return {
        reason: `no toolchain for ${language.id} was found. Install one: ${install}`,
      };
    }
    problems.push(`${sandbox.name}: ${problem.message}`);
    if (problem.code !== "broken") continue;
    remedy =
      problem.remedy ?? `It needs user namespaces, which a container or a system setting may deny. ${UNCONTAINED}`;
    notes.push([`${problem.message}; the embedded sandbox was used instead.`, problem.remedy ?? []].flat().join(" "));
  }
  return { reason: `no sandbox can run ${language.id} here (${problems.join("; ")}). ${remedy}` };
}
