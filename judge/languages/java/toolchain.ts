import type { BuildRequest, Recipe, Toolchain } from "../language.js";
import { excuseNotSent, notSentNotes } from "../not-sent.js";
import { projectFiles, projectWord, withExtension } from "../project.js";
import { withOwnLines } from "../quoted-lines.js";
import { excuseOldToolchain, type Novelty } from "../too-old.js";
import { COMPILE, warmedUp } from "./compiler.js";
import { findJdk } from "./jdk.js";
import { explain, launches } from "./launch.js";
import { mainOf, outline } from "./outline.js";
import { binaryName, javaSource, notSent, packageLine } from "./source.js";

const NOVELTIES: readonly Novelty[] = [
  [/symbol: +method ((get|add|remove)(First|Last)|reversed)\(.*\n.* of type (\w*List|Stack|Vector)\b/, 21],
];
/** A member that a known type lacks is a slip, and its location is a variable. */
const UNKNOWN_NAME = /symbol: +\w+ (\w+)\b.*$(?!\s+location: variable)|package (\w+)\S* does not exist/gm;

function mainArguments({ root, target }: BuildRequest): string[] {
  if (target.kind === "syntax") return ["lbs.Harness"];
  const { path = ["Main", "main"] } =
    (target.kind === "function" ? target.callable : mainOf(outline(root).callables)) ?? {};
  const owner = binaryName(root, path.slice(0, -1));
  return target.kind === "program"
    ? [owner]
    : ["lbs.Harness", owner, path.at(-1) ?? "", target.convention.arguments.join()];
}

function recipes(
  home: string,
  major: number,
  [cache, compiler]: [string, string],
  request: BuildRequest,
): [Recipe, ...Recipe[]] {
  const { timed, meter } = launches(home, cache, request, mainArguments(request));
  const excuseOld = excuseOldToolchain("Java ", major, NOVELTIES);
  const others = withExtension(request.files, /\.java$/);
  const script = [COMPILE, ...others.map((one) => `"$folder"/${projectWord(one)}`)].join(" ");
  const isInProject = others.length > 0 || notSent(request).length > 0 || packageLine(request.root) !== undefined;
  const compiled = javaSource(request);
  const excuse = excuseNotSent(request.source, isInProject, UNKNOWN_NAME);
  return [
    {
      files: { ...projectFiles(others), "Solution.java": compiled },
      timed: { ...timed, compile: { script, artifact: "solution.jar" } },
      meter,
      reads: [cache, compiler],
      env: { ...timed.env, JDK: home, CACHE: cache, COMPILER: compiler },
      notes: notSentNotes(notSent(request)),
      explain,
      review: (fault) => excuse(excuseOld(withOwnLines(fault, request.source, compiled))),
    },
  ];
}

export async function javac(): Promise<Toolchain | undefined> {
  const jdk = await findJdk();
  if (jdk === undefined) return undefined;
  const { home, version, reads } = jdk;
  return {
    name: `Java ${version}`,
    reads,
    recipes: async (request) =>
      recipes(home, Number.parseInt(version, 10), await Promise.all([jdk.harness(), warmedUp(jdk)]), request),
  };
}
