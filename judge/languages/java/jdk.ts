// The JDK, and the harness that it runs, for every language of the JVM.

import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { assetPath, readAsset } from "../../installation/assets.js";
import { askToolchain } from "../ask-toolchain.js";
import { cachedFolder, runTrusted } from "../cache.js";

/** String concatenation by invokedynamic would cost each start 50 ms. */
export const JAVAC_FLAGS = ["-encoding", "UTF-8", "-proc:none", "-nowarn", "-XDstringConcat=inline"];
const SUPPORT = ["Entry.java", "Harness.java", "Leaves.java", "Meter.java", "Program.java", "Pair.java"].map(
  (name) => `languages/java/assets/${name}`,
);

export interface Jdk {
  readonly home: string;
  readonly version: string;
  readonly reads: readonly string[];
  /** The folder of the harness's classes. */
  harness(): Promise<string>;
}

/** Debian keeps the JVM's settings in /etc, behind links. */
function settingsFolders(home: string): string[] {
  const links = ["lib/jvm.cfg", "conf/logging.properties"].map((file) => join(home, file)).filter(existsSync);
  const inEtc = links.map((link) => /^\/etc\/[^/]+/.exec(realpathSync(link))?.[0]);
  return [...new Set(inEtc)].filter((folder) => folder !== undefined);
}

export async function findJdk(): Promise<Jdk | undefined> {
  const settings = await askToolchain("java", ["-XshowSettings:properties", "-version"]);
  const property = (name: string): string | undefined => new RegExp(`${name} = (.*)`).exec(settings ?? "")?.[1];
  const [home, version = ""] = [property("java.home"), property("java.version")];
  if (home === undefined || !existsSync(join(home, "bin/javac"))) return undefined;
  const harness = (): Promise<string> =>
    cachedFolder("java", [home, version, JAVAC_FLAGS, SUPPORT.map(readAsset)], async (folder) => {
      await runTrusted([join(home, "bin/javac"), ...JAVAC_FLAGS, "-d", ".", ...SUPPORT.map(assetPath)], folder);
    });
  return { home, version, reads: [home, ...settingsFolders(home)], harness };
}
