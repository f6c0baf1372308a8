import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Command } from "commander";
import { findEngine } from "../../judge/container/engine.js";
import { buildContext, imageName } from "../../judge/container/image.js";
import { createContainerRunner } from "../../judge/container/runner.js";
import { InputError } from "../../judge/errors/input-error.js";
import { selfTest } from "../../judge/runners/self-test.js";
import { print } from "../output.js";

interface ImageOptions {
  base?: string;
  name?: boolean;
}

async function image(engineFlags: string[], { base, name: onlyName }: ImageOptions): Promise<void> {
  const name = imageName();
  if (onlyName) return print(name);
  const engine = await findEngine(() => name);
  if ("problem" in engine) throw new InputError(`the image cannot be built: ${engine.problem}.`);

  process.stderr.write(`Building ${name} with ${engine.name}. The first build takes some minutes.\n`);
  const flags = [
    "--tag",
    name,
    ...(base === undefined ? [] : ["BASE", "MICROMAMBA"].flatMap((arg) => ["--build-arg", `${arg}=${base}`])),
    ...engineFlags,
  ];
  // The engine shows its own progress, on standard error.
  const build = spawn(engine.path, ["build", ...flags, buildContext()], { stdio: ["ignore", 2, 2] });
  const [code, signal] = await once(build, "exit");
  if (code !== 0)
    throw new Error(`${engine.name} did not build the image (${signal ?? `exit code ${code}`}). Its reason is above.`);

  const trial = await selfTest(createContainerRunner(), "javascript");
  if (trial.status !== "ok") throw new Error(`${name} is built, but cannot grade: ${trial.reason}`);
  print(`${name} is ready.`);
  const others = engine.images.filter((other) => other !== name);
  if (others.length > 0) print(`To remove those of other versions: ${engine.name} rmi ${others.join(" ")}`);
}

export function addImage(program: Command): void {
  program
    .command("image")
    .description("build the image in which Docker or Podman grades every language")
    .argument("[flags...]", "after --, flags for the engine's own build command, such as --no-cache")
    .option(
      "--base <image>",
      "a Debian 13 image with Node and npm, and for C# micromamba (default: node:24-trixie-slim, which is pulled)",
    )
    .option("--name", "print the image's name, and build nothing")
    .action(image);
}
