// The program that runs in the container. It takes a call on each line of its input, and replies on its output.
import { writeSync } from "node:fs";
import { createInterface } from "node:readline";
import { setFlagsFromString } from "node:v8";
import { messageOf } from "../errors/input-error.js";
import { createRunnerHost } from "../runners/lambda-host.js";
import { createLocalRunner } from "../runners/local.js";
import { IMAGE_TOOLS } from "../sandbox/in-container.js";

/** See assets/init.c. */
const SIGNS_OF_LIFE = 3;

process.dlopen({ exports: {} }, `${IMAGE_TOOLS}/private.node`);
// Optimising the parsers' WebAssembly would take a core from the timings.
setFlagsFromString("--liftoff-only");

const answer = createRunnerHost(createLocalRunner({ sandbox: "container" }));

createInterface({ input: process.stdin }).on("line", async (line) => {
  writeSync(SIGNS_OF_LIFE, "\n");
  if (line === "") return;
  const { id, call } = JSON.parse(line);
  const outcome = await answer(call).then(
    (reply) => ({ reply }),
    (error) => ({ error: messageOf(error) }),
  );
  process.stdout.write(`${JSON.stringify({ id, ...outcome })}\n`);
});
