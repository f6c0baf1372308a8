import type { Command } from "commander";
import { createMachineRunner } from "../../judge/container/machine-runner.js";
import { type LanguageId, languageIds } from "../../judge/languages/catalogue.js";
import { languagesOf, sandboxes } from "../../judge/runners/placement.js";
import { refusalOf } from "../../judge/runners/runner.js";
import type { SelfTest } from "../../judge/runners/self-test.js";
import { selfTest } from "../../judge/runners/self-test.js";
import { type SandboxName, sandboxNames } from "../../judge/sandbox/sandbox.js";
import { printableLine } from "../../judge/text/printable.js";
import { withFlags } from "../../judge/text/settings.js";
import { prepareProcess } from "../grader.js";
import { colors, EXIT, print, printJson } from "../output.js";
import { clearProgress, showProgress } from "../progress.js";

type Finding = SelfTest & { readonly sandbox: SandboxName; readonly language: LanguageId };

const HEADINGS: Readonly<Record<SandboxName, string>> = {
  bubblewrap: "bubblewrap: the first choice",
  container: "container: Docker or Podman, where bubblewrap or a toolchain is missing",
  embedded: "embedded: used where neither can be",
  none: "none: no containment, and used only with --sandbox none",
};

function findingLine(finding: Finding): string {
  const marks = { ok: colors.green("ok     "), unavailable: colors.yellow("missing"), failed: colors.red("FAILED ") };
  const text = finding.status === "ok" ? finding.toolchain : withFlags(finding.reason);
  return `  ${marks[finding.status]}  ${finding.language.padEnd(10)}  ${printableLine(text)}`;
}

function summary(findings: readonly Finding[]): string {
  const works = findings.filter(({ status, sandbox }) => status === "ok" && sandbox !== "none");
  const missing = languageIds.filter((id) => !works.some(({ language }) => language === id));
  return missing.length === 0
    ? "Every language can be graded in a sandbox."
    : `Not yet gradable in a sandbox: ${missing.join(", ")}. With Docker or Podman, \`lbs image\` adds them.`;
}

async function doctor({ json }: { json?: boolean }): Promise<void> {
  prepareProcess();
  const findings: Finding[] = [];
  for (const sandbox of sandboxNames) {
    const runner = createMachineRunner({ sandbox });
    // An image holds every language, so any one of them tells.
    const problem =
      sandbox === "container" ? await refusalOf(runner, "javascript") : (await sandboxes[sandbox].problem())?.message;
    if (!json)
      print(
        colors.bold(HEADINGS[sandbox]) + (problem ? `\n  ${colors.yellow("missing")}  ${printableLine(problem)}` : ""),
      );
    for (const language of languagesOf(sandbox)) {
      showProgress(`trying ${language}`);
      const finding = { sandbox, language, ...(await selfTest(runner, language)) };
      clearProgress();
      findings.push(finding);
      if (json) printJson(finding);
      else if (problem === undefined) print(findingLine(finding));
    }
  }
  if (!json) print(`\n${summary(findings)}`);
  // A missing tool is a choice; one that is there and fails is a fault.
  if (findings.some(({ status }) => status === "failed")) process.exitCode = EXIT.error;
}

export function addDoctor(program: Command): void {
  program
    .command("doctor")
    .description("try each sandbox and language, and say how to get those that are missing")
    .option("--json", "print each finding as JSON, one a line")
    .action(doctor);
}
