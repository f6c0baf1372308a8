#!/usr/bin/env node
import { CommanderError } from "commander";
import { messageOf } from "../judge/errors/input-error.js";
import { EXIT, printError } from "./output.js";
import { createProgram } from "./program.js";

// A reader that has seen enough, such as `head`, is no error, and must not stop a grading half recorded.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

createProgram(process.argv[2])
  .then((program) => program.parseAsync())
  .catch((error) => {
    // Commander has printed its own message.
    if (!(error instanceof CommanderError)) printError(messageOf(error));
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.ok : EXIT.error;
  });
