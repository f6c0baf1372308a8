// Finds the .NET SDK, and runs its compiler directly: with no project there is no restore, and no use for a network.
import { existsSync, readdirSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { assetPath, readAsset } from "../../installation/assets.js";
import { findProgram } from "../../sandbox/find-program.js";
import { cachedFolder, runTrusted } from "../cache.js";

const OLDEST_MAJOR = 8;
const HARNESS = ["Harness", "Entry", "Leaves", "Meter", "Program"].map((name) => `languages/csharp/assets/${name}.cs`);

/** For every process of .NET that the judge starts. */
export const DOTNET_ENV = {
  DOTNET_CLI_TELEMETRY_OPTOUT: "1",
  // Diagnostics would open a socket, and the double mapping of code a file far over the limit for one.
  DOTNET_EnableDiagnostics: "0",
  DOTNET_EnableWriteXorExecute: "0",
  DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1",
  DOTNET_gcServer: "0",
  DOTNET_gcConcurrent: "0",
  DOTNET_TieredPGO: "0",
};

export interface Sdk {
  readonly root: string;
  readonly version: string;
  readonly runtime: string;
  /** The folder of the assemblies to compile against. */
  readonly references: string;
  readonly reads: readonly string[];
}

function newest(folder: string): string | undefined {
  const versions = existsSync(folder) ? readdirSync(folder).filter((name) => /\d/.test(name)) : [];
  return versions.sort(new Intl.Collator("en", { numeric: true }).compare).at(-1);
}

function sdkIn(root: string): Sdk | undefined {
  const pack = join(root, "packs/Microsoft.NETCore.App.Ref");
  const [version, runtime, packed] = [join(root, "sdk"), join(root, "shared/Microsoft.NETCore.App"), pack].map(newest);
  if (!version || !runtime || !packed || Number.parseInt(version, 10) < OLDEST_MAJOR) return undefined;
  const references = join(pack, packed, "ref", newest(join(pack, packed, "ref")) ?? "");
  // Conda's build loads libraries from the folder above its own.
  const isConda = existsSync(join(root, "../../conda-meta"));
  return { root, version, runtime, references, reads: [isConda ? join(root, "..") : root] };
}

export function findSdk(): Sdk | undefined {
  const launcher = findProgram("dotnet");
  const beside = launcher ? ["..", "../../lib/dotnet"].map((path) => join(realpathSync(launcher), path)) : [];
  return [process.env.DOTNET_ROOT ?? [], beside]
    .flat()
    .filter(existsSync)
    .map((root) => sdkIn(realpathSync(root)))
    .find(Boolean);
}

export const hostOf = ({ root }: Sdk): string => join(root, "dotnet");
export const compilerOf = ({ root, version }: Sdk): string => join(root, "sdk", version, "Roslyn/bincore/csc.dll");

/** Holds `lbs.dll`, the harness, and `options.rsp`, the compiler's options for it and for a submission. */
export function prepared(sdk: Sdk): Promise<string> {
  const assemblies = readdirSync(sdk.references).filter((name) => name.endsWith(".dll"));
  const options = [
    "-nologo -nostdlib -optimize -unsafe -warn:0 -debug:embedded -codepage:65001 -define:ONLINE_JUDGE",
    ...assemblies.map((name) => `-r:"${join(sdk.references, name)}"`),
  ].join("\n");
  return cachedFolder("csharp", [sdk, options, HARNESS.map(readAsset)], async (folder) => {
    writeFileSync(join(folder, "options.rsp"), options);
    const framework = { name: "Microsoft.NETCore.App", version: sdk.runtime };
    writeFileSync(join(folder, "lbs.runtimeconfig.json"), JSON.stringify({ runtimeOptions: { framework } }));
    const compile = [hostOf(sdk), compilerOf(sdk), "-noconfig", "@options.rsp", "-out:lbs.dll"];
    await runTrusted([...compile, ...HARNESS.map(assetPath)], folder, DOTNET_ENV);
  });
}
