// Starts javac as cheaply as it can be started: its classes are mapped from an archive, and the same JVM makes the jar.
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { assetPath, readAsset } from "../../installation/assets.js";
import { cachedFolder, runTrusted } from "../cache.js";
import { JAVAC_FLAGS, type Jdk } from "./jdk.js";
import { COMPILER_JVM } from "./launch.js";

const DRIVER = "languages/java/assets/Compile.java";
const SAMPLE =
  "import java.util.*; class Sample { int f(String s) { Deque<Integer> d = new ArrayDeque<>(); for (char c : s.toCharArray()) d.push(Math.max(c, 1)); return d.size(); } }";

/** It takes JDK, CACHE and COMPILER from its environment. An archive holds its class path as it was written, so that is relative. */
export const COMPILE = `folder=$PWD && cd "$COMPILER" && "$JDK/bin/java" ${COMPILER_JVM.join(" ")} -XX:SharedArchiveFile=javac.jsa \
  -cp driver.jar lbs.Compile "$TMPDIR/classes" ${JAVAC_FLAGS.join(" ")} -cp "$CACHE" "$folder/Solution.java"`;

/** A folder with the driver and the archive. A JVM that cannot use an archive ignores it. */
export function warmedUp({ home, version }: Jdk): Promise<string> {
  return cachedFolder("javac", [home, version, COMPILE, SAMPLE, readAsset(DRIVER)], async (folder) => {
    const run = (tool: string, ...args: string[]): Promise<string> =>
      runTrusted([join(home, "bin", tool), ...args], folder);
    await run("javac", ...JAVAC_FLAGS, "-d", "driver", assetPath(DRIVER));
    await run("jar", "-c0Mf", "driver.jar", "-C", "driver", ".");
    writeFileSync(join(folder, "Sample.java"), SAMPLE);
    const driver = ["-cp", "driver.jar", "lbs.Compile", "classes", ...JAVAC_FLAGS, "Sample.java"];
    await run("java", ...COMPILER_JVM, "-XX:ArchiveClassesAtExit=javac.jsa", ...driver);
    for (const name of ["driver", "classes", "Sample.java"]) rmSync(join(folder, name), { recursive: true });
  });
}
