// Every way in which a submission can fail to give an answer. Code decides by these; wording.ts has their words.

/**
 * The kind of each code, which decides the verdict. `not_gradable` is never held against the candidate.
 * Reports store the codes, so a released code keeps its meaning.
 */
export const FAULT_KINDS = {
  does_not_compile: "compile",
  compiler_stopped: "compile",
  returns_nothing: "compile",

  exception: "crash",
  exited: "crash",
  killed_by_signal: "crash",
  too_many_processes: "crash",

  time_limit: "time",
  slow_on_short_inputs: "time",
  calls_out_of_time: "time",
  run_out_of_time: "time",
  memory_limit: "memory",
  allocation_failed: "memory",
  output_limit: "output",
  disk_limit: "output",

  nothing_to_call: "not_gradable",
  no_such_entry: "not_gradable",
  cannot_call: "not_gradable",
  call_does_not_build: "not_gradable",
  module_not_sent: "not_gradable",
  name_not_sent: "not_gradable",
  needs_other_toolchain: "not_gradable",
  other_language: "not_gradable",
  sandbox_lacks: "not_gradable",
  uncertain_reading: "not_gradable",
  unknown_input_format: "not_gradable",
  unknown_output_format: "not_gradable",
  too_many_solutions: "not_gradable",
  grading_out_of_time: "not_gradable",
  unrepeatable_crash: "not_gradable",
  command_failed: "not_gradable",
  unavailable: "not_gradable",
  judge_failed: "not_gradable",
} as const;

export type FaultCode = keyof typeof FAULT_KINDS;
export type FaultKind = (typeof FAULT_KINDS)[FaultCode];

export const faultCodes = Object.keys(FAULT_KINDS) as [FaultCode, ...FaultCode[]];
