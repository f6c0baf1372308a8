// The message for each fault code. No code reads these, so they can be reworded freely.
import type { FaultCode } from "./codes.js";

export interface FaultFacts {
  /** What the message is about: a limit ("2 s"), a signal, a toolchain ("Go 1.21") or a list of names. */
  readonly subject: string;
  /** The evidence: usually what a compiler or a runtime said. */
  readonly detail: string;
}

const SIGNALS: Readonly<Record<string, string>> = {
  SIGSEGV: ": a bad memory access or a stack overflow",
  SIGFPE: ": an arithmetic error, such as a division by zero",
  SIGABRT: ": an abort",
};

const asSaid = ({ detail }: FaultFacts): string => detail;

export const FAULT_MESSAGES: Readonly<Record<FaultCode, (facts: FaultFacts) => string>> = {
  does_not_compile: ({ detail }) => detail || "the compiler failed",
  compiler_stopped: ({ detail }) => `the compiler was stopped: ${detail}`,
  returns_nothing: asSaid,

  exception: asSaid,
  exited: ({ subject, detail }) =>
    detail ? `it exited with an error: ${detail}` : `it exited with code ${subject} before it answered`,
  killed_by_signal: ({ subject }) => `it was ended by ${subject}${SIGNALS[subject] ?? ""}`,
  too_many_processes: ({ subject }) => `it started more than ${subject} processes`,

  time_limit: ({ subject }) => `it was still running after ${subject}`,
  slow_on_short_inputs: ({ subject }) =>
    `a call takes ${subject} even on a short input, which is too long for the thousands of cases`,
  calls_out_of_time: ({ subject, detail }) => `its calls together took over ${subject}. The grading spent ${detail}`,
  run_out_of_time: () => "the run used up its time before this could be tried",
  memory_limit: ({ subject }) => `it held more than ${subject}`,
  allocation_failed: asSaid,
  output_limit: ({ subject }) => `it printed more than ${subject}`,
  disk_limit: ({ subject }) => `it filled its scratch folder (${subject})`,

  nothing_to_call: ({ subject, detail }) =>
    `found nothing to call: no ${subject}, no other function that takes a string and gives an answer, and no program that reads a line.${detail && ` ${detail}`}`,
  no_such_entry: ({ subject, detail }) =>
    `no function named ${subject} takes one string and returns a value.${detail && ` ${detail}`}`,
  cannot_call: asSaid,
  call_does_not_build: ({ subject, detail }) =>
    `the file builds, but the judge's call to ${subject} does not:\n${detail}`,
  module_not_sent: ({ detail }) => `${detail}. It needs a module that was not sent with this file.`,
  name_not_sent: ({ subject, detail }) => `it uses ${subject}, which may be in a file that was not sent:\n${detail}`,
  needs_other_toolchain: ({ subject, detail }) => `it may need ${subject}:\n${detail}`,
  other_language: ({ subject, detail }) =>
    `it does not build in the language that was chosen, and looks like ${subject}. Give ${subject} as the language, and try again.\n${detail}`,
  sandbox_lacks: ({ subject, detail }) =>
    `the embedded sandbox lacks ${subject}. To grade it, give bubblewrap (on Linux) or container as the sandbox.\n${detail}`,
  uncertain_reading: ({ subject, detail }) => `${subject}. That may be why it failed:\n${detail}`,
  unknown_input_format: ({ detail }) =>
    `the judge found no input that the program answers. It tried the string alone, after its length, after a count of tests and after both. ${detail}`,
  unknown_output_format: ({ detail }) =>
    `the judge cannot tell which part of the program's output is its answer. ${detail}`,
  too_many_solutions: ({ subject }) =>
    `none of its first ${subject} solutions was accepted, and a later one may be right. To grade one, give NAME@LINE as the function to call.`,
  grading_out_of_time: ({ subject, detail }) => `the grading used up its ${subject} before it could tell: ${detail}`,
  unrepeatable_crash: ({ detail }) =>
    `its process ended once (${detail}), and never again. The machine may be to blame: grade it again.`,
  command_failed: ({ subject, detail }) =>
    `the ${subject} failed, perhaps through no fault of the file. Check the command, and give --expose for what it must read.\n${detail}`,
  unavailable: asSaid,
  judge_failed: asSaid,
};
