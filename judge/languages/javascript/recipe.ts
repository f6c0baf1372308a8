import { Script } from "node:vm";
import type { Fault } from "../../failures/fault.js";
import { faultOf } from "../../failures/fault.js";
import { withSyntax } from "../../source/syntax.js";
import type { BuildRequest, Recipe } from "../language.js";
import { PROJECT } from "../project.js";
import { excuseSandbox } from "../sandbox-lacks.js";
import { type Engine, explainV8 } from "./engine.js";
import { grammar } from "./grammar.js";
import { launches } from "./launch.js";
import { toModule, toScript } from "./script.js";
import { suppliesFor } from "./supplied.js";

/** Parses, and runs nothing. Deno's own message would lack the line. */
function syntaxFault(script: string, lastLine: number): Fault | undefined {
  try {
    new Script(script, { filename: "solution.js" });
    return undefined;
  } catch (error) {
    const { name, message, stack = "" } = error as Error;
    const line = Number(/^solution\.js:(\d+)/.exec(stack)?.[1] ?? lastLine);
    // Past the end, the message would be about the wrapper's own brackets.
    if (line > lastLine)
      return faultOf("does_not_compile", { detail: `${name}: a bracket is unmatched at the end`, line: lastLine });
    return faultOf("does_not_compile", { detail: `${name}: ${message}`, line });
  }
}

/** `code` is JavaScript. `review` maps its lines back to the candidate's, if they differ. */
export async function scriptRecipe(
  engine: Engine,
  code: string,
  { source, files, target, limits }: BuildRequest,
  review: (fault: Fault) => Fault = (fault) => fault,
): Promise<[Recipe] | Fault> {
  const program = target.kind === "program";
  const lastLine = code.trimEnd().split("\n").length;
  const scripts = await withSyntax(grammar, code, (root) => [!program, false].map((one) => toScript(code, root, one)));
  // The file with the fewest of our edits says whether it is valid.
  const script = scripts.find((one) => syntaxFault(one, lastLine) === undefined);
  if (script === undefined) {
    const fault = review(syntaxFault(scripts[1] as string, lastLine) as Fault);
    if (syntaxFault(source, lastLine) !== undefined) return fault;
    return faultOf("call_does_not_build", { ...fault, subject: "it" });
  }
  const call = target.kind === "function" && {
    arguments: target.convention.arguments.join(),
    awaited: target.callable.awaited,
  };
  const { modules, globals } = suppliesFor([code, ...files.map((file) => file.source)].join("\n"));
  const names: Record<string, string> = {};
  for (const { path, source: text } of files) {
    const module = await withSyntax(grammar, text, (root) => toModule(text, root));
    const fault = syntaxFault(`(function () {${module}\n})`, text.trimEnd().split("\n").length);
    if (fault) return faultOf(fault.code, { detail: `${path}, line ${fault.line}: ${fault.detail}` });
    const key = PROJECT + path.replace(/\.[cm]?[jt]s$/, "");
    modules[key] = module;
    names[key] = PROJECT + path;
  }
  const job = { script, program, ...call, modules, names, globals };
  return [
    {
      ...(await launches(engine, job, limits)),
      reads: [],
      notes: [],
      explain: explainV8,
      review: (fault) => excuseSandbox(engine.lacks, review(fault)),
    },
  ];
}
