// The compiler and linker are called directly. `go build` would want a cache that it can write to.

import { copyFileSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Fault } from "../../failures/fault.js";
import { faultOf } from "../../failures/fault.js";
import { assetPath, readAsset } from "../../installation/assets.js";
import { MB } from "../../rules/limits.js";
import { askToolchain } from "../ask-toolchain.js";
import { cachedFolder, runTrusted } from "../cache.js";
import type { BuildRequest, Executable, Recipe, Toolchain } from "../language.js";
import { pageMeter } from "../meters.js";
import { excuseNotSent, notSentNotes } from "../not-sent.js";
import { projectFiles, projectWord } from "../project.js";
import { withOwnLines } from "../quoted-lines.js";
import { excuseOldToolchain, type Novelty } from "../too-old.js";
import { projectOf } from "./packages.js";
import { goSource, linkSource, mayBeInPackage, missingImports, topLevelNames } from "./source.js";

interface Go {
  readonly root: string;
  readonly tools: string;
  readonly version: string;
}

const OVERHEAD_BYTES = 32 * MB;
const HARNESS = ["harness.go", "leaves.go", "meter.go", "restart.go"].map((name) => `languages/go/assets/${name}`);
const NOVELTIES: readonly Novelty[] = [
  [/undefined: (slices|maps|cmp|clear)\b/, 21],
  [/cannot range over .*(\bint\d*\b|untyped int)/, 22],
];

const archiveName = (path: string): string => `${path.replaceAll("/", "_")}.a`;

/**
 * Holds the compiled standard library, the harness, and `packages`, which lists them.
 * The Dockerfile sets LBS_GOCACHE, so that a change to the judge does not compile the library again.
 */
function prepared({ root, tools, version }: Go): Promise<string> {
  return cachedFolder("go", [root, version, HARNESS.map(readAsset)], async (folder) => {
    const ownCache = join(folder, "build");
    const env = { GOCACHE: process.env.LBS_GOCACHE ?? ownCache, CGO_ENABLED: "0", GOTOOLCHAIN: "local", GOFLAGS: "" };
    const format = "{{if .Export}}{{.ImportPath}}={{.Export}}{{end}}";
    const listing = await runTrusted([join(root, "bin/go"), "list", "-export", "-f", format, "std"], folder, env);
    const exported = [...listing.matchAll(/^(.+?)=(.+)$/gm)].map(([, path = "", file = ""]) => ({ path, file }));
    for (const { path, file } of exported) copyFileSync(file, join(folder, archiveName(path)));
    rmSync(ownCache, { recursive: true, force: true });
    const paths = [...exported.map(({ path }) => path), "lbsharness"];
    writeFileSync(join(folder, "packages"), paths.join("\n"));
    writeFileSync(join(folder, "importcfg"), importConfig(folder, paths));
    const output = ["-p", "lbsharness", "-pack", "-o", archiveName("lbsharness")];
    await runTrusted([join(tools, "compile"), "-importcfg", "importcfg", ...output, ...HARNESS.map(assetPath)], folder);
    rmSync(join(folder, "importcfg"));
  });
}

function importConfig(folder: string, paths: readonly string[]): string {
  return paths.map((path) => `packagefile ${path}=${join(folder, archiveName(path))}\n`).join("");
}

function explain(stderr: string): Fault | undefined {
  const [trace, message] = /^((?:panic|fatal error): .*)[\s\S]*/m.exec(stderr) ?? [];
  if (trace === undefined || message === undefined) return undefined;
  const line = Number(/solution\.go:(\d+)/.exec(trace)?.[1]) || undefined;
  return faultOf(/out of memory/.test(message) ? "allocation_failed" : "exception", { detail: message, line });
}

function recipes(go: Go, cache: string, request: BuildRequest): [Recipe, ...Recipe[]] {
  const minor = Number(/^go1\.(\d+)/.exec(go.version)?.[1]);
  const paths = readFileSync(join(cache, "packages"), "utf8").split("\n");
  const { packages, own } = projectOf(request.source, request.files, new Set(paths));
  const library = new Set([...paths, ...packages.keys()]);
  const isTaken = (name: string): boolean =>
    topLevelNames(request.root).includes(name) ||
    own.some(({ source }) => new RegExp(`^(func|var) ${name}\\b`, "m").test(source));
  const builtins = minor >= 18 && minor < 21 ? ["max", "min"].filter((name) => !isTaken(name)) : [];
  const supplied = Object.fromEntries(
    builtins.map((name) => [`${name}.go`, readAsset(`languages/go/assets/${name}.go`)]),
  );
  // The compiler prints its errors on standard output.
  const compile = (path: string, archive: string, sources: readonly string[]): string =>
    `"$TOOLS/compile" -p '${path}' -importcfg "$TMPDIR/importcfg" -trimpath "$PWD" -pack -o "$TMPDIR/${archive}.a" ${sources.join(" ")} >&2`;
  const script = [
    'cat importcfg >"$TMPDIR/importcfg"',
    ...[...packages].flatMap(([path, files], i) => [
      compile(path, String(i), files.map(projectWord)),
      `echo "packagefile ${path}=$TMPDIR/${i}.a" >>"$TMPDIR/importcfg"`,
    ]),
    compile("main", "main", ["*.go", ...own.map(projectWord)]),
    '"$TOOLS/link" -importcfg "$TMPDIR/importcfg" -w -o "$TMPDIR/out" "$TMPDIR/main.a" >&2 && cat "$TMPDIR/out"',
  ].join(" && ");
  const timed: Executable = {
    compile: { script, artifact: "timed" },
    argv: (codeFolder) => [join(codeFolder, "timed")],
    // On a busy machine a second thread lags, and with it the collector, which also works harder near this mark.
    env: {
      GOMAXPROCS: "1",
      GOMEMLIMIT: String(Math.floor(0.75 * request.limits.memoryBytes)),
      LBS_PROGRAM: request.target.kind === "program" ? "1" : "",
    },
    overheadBytes: OVERHEAD_BYTES,
    repeats: true,
  };
  const notSent = missingImports(request.root, library);
  const excuseOld = excuseOldToolchain("Go 1.", minor, NOVELTIES);
  const compiled = goSource(request, library);
  const excuse = excuseNotSent(request.source, notSent.length > 0 || mayBeInPackage(request.root), /undefined: (\w+)/g);
  return [
    {
      files: {
        ...projectFiles([...[...packages.values()].flat(), ...own]),
        "solution.go": compiled,
        importcfg: importConfig(cache, paths),
        ...supplied,
        "judge.go": linkSource(request.target),
      },
      timed,
      meter: pageMeter(timed),
      reads: [cache],
      env: { TOOLS: go.tools, GOROOT: go.root, GOMAXPROCS: "2" },
      notes: notSentNotes(notSent),
      explain,
      review: (fault) => excuse(excuseOld(withOwnLines(fault, request.source, compiled))),
    },
  ];
}

export async function goToolchain(): Promise<Toolchain | undefined> {
  const [root, tools, version] =
    (await askToolchain("go", ["env", "GOROOT", "GOTOOLDIR", "GOVERSION"]))?.split("\n") ?? [];
  if (!root || !tools || !version) return undefined;
  const go = { root, tools: realpathSync(tools), version };
  return {
    name: version.replace(/^go/, "Go "),
    reads: [go.tools],
    recipes: async (request) => recipes(go, await prepared(go), request),
  };
}
