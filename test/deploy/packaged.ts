import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { CompositeEngine, TemplateContent } from "@aws/cloudformation-validate";
import { copyProject, SERVERLESS, TOKEN } from "./project.js";

/** What `serverless package` makes: the template, and each function's zip. */
export async function packaged(parameters: string[] = [], LBS_TOKEN = TOKEN, settings = {}) {
  const { cwd, remove } = copyProject();
  try {
    const args = [
      "--import",
      "data:text/javascript,process.umask(0o077)",
      SERVERLESS,
      "package",
      ...parameters.flatMap((parameter) => ["--param", parameter]),
    ];
    await promisify(execFile)(process.execPath, args, { cwd, env: { ...process.env, LBS_TOKEN, ...settings } }).catch(
      (error) => {
        throw new Error(error.stdout + error.stderr);
      },
    );
    const read = (name: string) => readFileSync(join(cwd, ".serverless", name));
    const names = readdirSync(join(cwd, ".serverless")).filter((name) => name.endsWith(".zip"));
    const text = read("cloudformation-template-update-stack.json").toString();
    return {
      text,
      state: read("serverless-state.json").toString(),
      resources: JSON.parse(text).Resources,
      zips: Object.fromEntries(names.map((name) => [name.replace(".zip", ""), read(name)])),
    };
  } finally {
    remove();
  }
}

/** The framework adds a DependsOn that a reference already implies. */
const HARMLESS = ["W3005"];

/** Warnings count, since a bad enum value is only one. */
export function findings(template: string): string[] {
  const engine = new CompositeEngine();
  try {
    const { diagnostics } = engine.validateTemplate(new TemplateContent(template));
    const serious = diagnostics.filter(({ severity, ruleId }) => severity !== "INFO" && !HARMLESS.includes(ruleId));
    return serious.map(({ ruleId, message }) => `${ruleId} ${message}`);
  } finally {
    engine.free();
  }
}
