// For C and C++ alike.

import { realpathSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { faultOf } from "../../failures/fault.js";
import { assetPath, readAsset } from "../../installation/assets.js";
import { MB } from "../../rules/limits.js";
import { findProgram } from "../../sandbox/find-program.js";
import { applyEdits, type Edit } from "../../source/edits.js";
import type { SourceFile } from "../../source/other-files.js";
import { descendants, field, fieldText, lineOf, type SyntaxNode } from "../../source/syntax.js";
import { askToolchain } from "../ask-toolchain.js";
import { cachedFolder, runTrusted } from "../cache.js";
import type { BuildRequest, Executable, Recipe, Toolchain } from "../language.js";
import { pageMeter } from "../meters.js";
import { excuseNotSent, notSentNotes } from "../not-sent.js";
import { fitsImport, projectFiles, projectWord, withExtension } from "../project.js";
import { link } from "./link.js";
import { explainNative, SANITIZER_ENV, SANITIZER_FLAGS } from "./sanitizer.js";

export interface Dialect {
  readonly id: "c" | "cpp";
  /** In order of preference. */
  readonly compilers: readonly string[];
  /** The compiler's name for the language. */
  readonly kind: "c" | "c++";
  readonly standard: string;
}

const OVERHEAD_BYTES = 8 * MB;
/** The sanitizer's shadow and guards. The plain build is the one held to the memory limit. */
const SANITIZER_OVERHEAD_BYTES = 256 * MB;
/** Contest judges define this, and contest code tests it to leave out its files and its debugging. */
const DEFINES = "-DONLINE_JUDGE";
/** As on x86, where LeetCode runs. On arm64 Linux a `char` is unsigned. */
const SIGNED_CHAR = "-fsigned-char";
const BUILD_FLAGS = {
  timed: [DEFINES, SIGNED_CHAR, "-O2"],
  checked: [DEFINES, SIGNED_CHAR, ...SANITIZER_FLAGS],
} as const;
/** Not `-pthread`: it defines a macro, and the compiler would silently pass over the precompiled headers. */
const LIBRARIES = "-lm -lpthread";
const harnessAsset = (name: string): string => `languages/c/assets/${name}`;
const STANDARD_HEADER = /^"(bits\/.*|[a-z_]+|(std\w+|string|math|limits|ctype|assert|time)\.h)"$/;
const NAME_CLASH = /ambiguous|redeclar|redefin|conflict|two or more data types|expected (identifier|unqualified-id)/;
const UNKNOWN_NAME =
  /error: [^'\n]*'(\w+)' (?:was not declared|undeclared|does not name a type|has not been declared)|(?:unknown type name|undefined reference to|undeclared identifier) [`'](\w+)/g;
/** Only the solution's own includes are optional, so this is of one in another file. */
const MISSING_HEADER = /fatal error: (?:.*: No such file or directory|'.*' file not found)/;
/** Visual Studio's precompiled header, and consoles' own. None defines anything of a solution. */
const EMPTY_HEADER = /stdafx|pch|conio/;

/** Holds the harness, and for each build the supplied headers, precompiled: that saves seconds each time. */
function prepared(dialect: Dialect, compiler: string, version: string): Promise<string> {
  const supplied = readAsset(`languages/${dialect.id}/assets/supplied.h`);
  const key = [
    compiler,
    version,
    dialect,
    BUILD_FLAGS,
    supplied,
    ...["harness.c", "program.c", "protocol.h"].map(harnessAsset).map(readAsset),
  ];
  return cachedFolder(dialect.id, key, async (folder) => {
    const headers = Object.entries(BUILD_FLAGS).map(([build, flags]) => {
      writeFileSync(join(folder, `${build}.h`), supplied);
      const language = ["-x", `${dialect.kind}-header`, dialect.standard];
      return runTrusted([compiler, ...language, ...flags, "-c", `${build}.h`, "-o", `${build}.h.gch`], folder);
    });
    const sources = ["harness.c", "program.c"].flatMap((name) => ["-x", "c", assetPath(harnessAsset(name))]);
    const harness = runTrusted([compiler, "-O2", "-fPIE", "-c", ...sources], folder);
    await Promise.all([...headers, harness]);
  });
}

/** An include of something that is not there is passed over. */
function optionalInclude(include: SyntaxNode): Edit {
  const path = fieldText(include, "path");
  const text = `#if __has_include(${path})\n#include ${path}\n#endif\n#line ${lineOf(include)}\n`;
  return { start: include.startIndex, end: field(include, "path")?.endIndex ?? include.startIndex, text };
}

/** Where the other files' headers are, and their sources that nothing includes, each to be compiled by itself. */
function otherUnits({ source, files }: BuildRequest): { folders: string[]; units: SourceFile[] } {
  const texts = [source, ...files.map((file) => file.source)];
  const included = texts.flatMap((text) => [...text.matchAll(/#\s*include\s*"(.+?)"/g)].map(([, path = ""]) => path));
  const foldersAbove = (path: string): string[] =>
    path === "." ? [] : [posix.dirname(path), ...foldersAbove(posix.dirname(path))];
  return {
    folders: [...new Set(files.flatMap(({ path }) => foldersAbove(path)))].map(
      (path) => `-iquote ${projectWord({ path })}`,
    ),
    units: withExtension(files, /\.(c|cc|cpp|cxx|c\+\+)$/i).filter(
      ({ path }) => !included.some((one) => fitsImport(path, one)),
    ),
  };
}

function recipes(dialect: Dialect, compiler: string, cache: string, request: BuildRequest): [Recipe, ...Recipe[]] {
  const [file, unit] = [`solution.${dialect.id}`, `unit.${dialect.id}`];
  const includes = descendants(request.root, "preproc_include").filter((node) => /^["<]/.test(fieldText(node, "path")));
  const siblings = includes
    .map((node) => fieldText(node, "path"))
    .filter((p) => p[0] === '"' && !STANDARD_HEADER.test(p))
    .filter((p) => !request.files.some(({ path }) => fitsImport(path, p.slice(1, -1))));
  const { folders, units } = otherUnits(request);
  const harness = request.target.kind === "program" ? '"$CACHE/program.o"' : '-include link.h "$CACHE/harness.o"';
  const excuseName = excuseNotSent(
    request.source,
    request.files.length > 0 || siblings.some((path) => !EMPTY_HEADER.test(path)),
    UNKNOWN_NAME,
  );

  const executable = (build: keyof typeof BUILD_FLAGS, supplied: boolean): Executable => {
    const flags = [
      dialect.standard,
      ...BUILD_FLAGS[build],
      supplied ? `-include "$CACHE/${build}.h"` : "",
      ...folders,
    ].join(" ");
    const objects = units.map((_, i) => `"$TMPDIR/${i}.o"`);
    const others = units.map(
      (one, i) => `"$CC" -w -pipe ${flags} -Dmain=lbs_main_${i} -c ${projectWord(one)} -o ${objects[i]} && `,
    );
    const output = '-o "$TMPDIR/out" && cat "$TMPDIR/out"';
    return {
      compile: {
        script: `${others.join("")}"$CC" -w -pipe ${flags} ${harness} ${[unit, ...objects].join(" ")} ${LIBRARIES} ${output}`,
        artifact: build,
      },
      argv: (codeFolder) => [join(codeFolder, build)],
      env: SANITIZER_ENV,
      repeats: true,
      overheadBytes: build === "timed" ? OVERHEAD_BYTES : SANITIZER_OVERHEAD_BYTES + request.limits.memoryBytes,
    };
  };
  const recipe = (supplied: boolean): Recipe => ({
    files: {
      ...projectFiles(request.files),
      // The compiler quotes lines from the file that `#line` names, so that one is the candidate's own.
      [file]: request.source,
      [unit]: `#line 1 "${file}"\n${applyEdits(request.source, includes.map(optionalInclude))}${link(request)}`,
      "link.h": readAsset(`languages/${dialect.id}/assets/link.h`) + readAsset(harnessAsset("tree.h")),
    },
    timed: executable("timed", supplied),
    checked: executable("checked", supplied),
    meter: pageMeter(executable("timed", supplied)),
    reads: [cache],
    env: { CC: compiler, CACHE: cache },
    notes: notSentNotes(siblings),
    explain: explainNative,
    review(fault) {
      const [missing] = MISSING_HEADER.exec(fault.detail) ?? [];
      return missing ? faultOf("module_not_sent", { detail: missing }) : excuseName(fault);
    },
  });
  // A file with its own includes may use a name, such as `stack` or `bool`, that the supplied ones take.
  return [recipe(true), { ...recipe(false), onlyAfter: NAME_CLASH }];
}

export async function nativeToolchain(dialect: Dialect): Promise<Toolchain | undefined> {
  const command = dialect.compilers.find((name) => findProgram(name));
  const found = command && findProgram(command);
  const banner = found && (await askToolchain(found, ["--version"]))?.split("\n")[0];
  if (!found || !banner) return undefined;
  // The name that a compiler is called by decides its language, so only its folder is resolved.
  const compiler = join(realpathSync(dirname(found)), command);
  const prefix = dirname(dirname(realpathSync(found)));
  return {
    name: `${/clang/i.test(banner) ? "Clang" : "GCC"} ${banner.match(/\d+\.\d+\.\d+/g)?.at(-1) ?? banner}`,
    reads: [compiler, ...["bin", "lib", "lib64", "libexec", "include"].map((folder) => join(prefix, folder))],
    recipes: async (request) => recipes(dialect, compiler, await prepared(dialect, compiler, banner), request),
  };
}
