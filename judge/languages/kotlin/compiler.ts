// Finds Kotlin's compiler, and starts it as cheaply as it can be started.
import { existsSync, readFileSync, realpathSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { assetPath } from "../../installation/assets.js";
import { findProgram } from "../../sandbox/find-program.js";
import { cachedFolder, runTrusted } from "../cache.js";
import { COMPILER_JVM } from "../java/launch.js";

/** The first whose messages the repairs know. */
const OLDEST_MAJOR = 2;
const ARCHIVE = "compiler.jsa";
/** Lambdas and concatenation by invokedynamic would cost each start of the solution 50 ms. */
const FLAGS = [
  ...["-no-stdlib", "-no-reflect", "-nowarn", "-Xdisable-default-scripting-plugin"],
  ...["-Xlambdas=class", "-Xsam-conversions=class", "-Xstring-concat=inline"],
];
const MAIN = "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler";

export interface Compiler {
  readonly version: string;
  /** The folder of its jars. */
  readonly lib: string;
}

export const standardLibrary = ({ lib }: Compiler): string => join(lib, "kotlin-stdlib.jar");

/** npm's package puts only kotlinc-js on PATH, and Homebrew keeps the real home in libexec. */
function possibleHomes(): string[] {
  const launchers = ["kotlinc", "kotlinc-js"].map((name) => findProgram(name)).filter((path) => path !== undefined);
  const above = launchers.map((path) => join(realpathSync(path), "../.."));
  return [
    ...(process.env.KOTLIN_HOME ? [process.env.KOTLIN_HOME] : []),
    ...above.flatMap((home) => [home, join(home, "libexec")]),
  ];
}

export function findCompiler(): Compiler | undefined {
  for (const home of possibleHomes()) {
    if (!["build.txt", "lib/kotlin-compiler.jar"].every((file) => existsSync(join(home, file)))) continue;
    const version = /^[\d.]*/.exec(readFileSync(join(home, "build.txt"), "utf8"))?.[0] ?? "";
    if (Number.parseInt(version, 10) >= OLDEST_MAJOR) return { version, lib: realpathSync(join(home, "lib")) };
  }
  return undefined;
}

/** It takes KOTLIN_LIB, JDK and KOTLIN_CACHE from its environment. What the JVM prints must stay out of the jar. */
export const compileScript = (
  others: readonly string[],
): string => `"$JDK/bin/java" ${COMPILER_JVM.join(" ")} -XX:SharedArchiveFile="$KOTLIN_CACHE/${ARCHIVE}" \
  -Djava.io.tmpdir="$TMPDIR" -cp "$KOTLIN_LIB/kotlin-compiler.jar" ${MAIN} ${FLAGS.join(" ")} \
  -cp "$KOTLIN_LIB/kotlin-stdlib.jar" -d "$TMPDIR/solution.jar" ${["Solution.kt", ...others].join(" ")} >&2 && cat "$TMPDIR/solution.jar"`;

/** A folder with the compiler's classes ready to map, which saves a third of each build. A JVM that cannot use it ignores it. */
export function warmedUp(compiler: Compiler, jdk: { home: string; version: string }): Promise<string> {
  const jar = join(compiler.lib, "kotlin-compiler.jar");
  const key = [compiler, jdk.home, jdk.version, Math.floor(statSync(jar).mtimeMs / 1000), COMPILER_JVM];
  return cachedFolder("kotlin", key, async (folder) => {
    const java = [join(jdk.home, "bin/java"), ...COMPILER_JVM, `-XX:ArchiveClassesAtExit=${ARCHIVE}`, "-cp", jar, MAIN];
    const reference = assetPath("languages/kotlin/assets/reference.kt");
    await runTrusted([...java, ...FLAGS, "-cp", standardLibrary(compiler), "-d", "reference.jar", reference], folder);
    rmSync(join(folder, "reference.jar"));
  });
}
