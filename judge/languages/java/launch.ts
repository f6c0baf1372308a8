// How a JVM is started on solution.jar, for every language of the JVM.

import { delimiter, join } from "node:path";
import type { Fault } from "../../failures/fault.js";
import { faultOf } from "../../failures/fault.js";
import { MB } from "../../rules/limits.js";
import type { BuildRequest, Executable, Meter } from "../language.js";
import { heapMeter } from "../meters.js";

/** The JVM itself and a full stack. The heap has a limit of its own, so that garbage is never counted. */
const OVERHEAD_BYTES = 192 * MB;
export const JVM = ["-XX:+UseSerialGC", "-XX:-UsePerfData", "-XX:ActiveProcessorCount=2", "-Dfile.encoding=UTF-8"];
/** A build is over before optimising would pay, most of a compiler's code runs once, and all of it is trusted. */
export const COMPILER_JVM = [
  ...JVM,
  ...["-XX:+IgnoreUnrecognizedVMOptions", "-XX:TieredStopAtLevel=1", "-XX:CompileThresholdScaling=10"],
  ...["-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote"],
  ...["-Xmx640m", "-Xmn128m", "-Xss16m", "-Xlog:disable"],
];

/** No code is optimised or generated, a collection leaves no dead object behind, and a stack trace has every frame. */
const METER_FLAGS = [
  "-Xint",
  // Each collection sweeps the tables of the whole heap, so that starts small.
  "-Xms26m",
  "-Dsun.reflect.inflationThreshold=1000000000",
  "-XX:MarkSweepDeadRatio=0",
  "-XX:MaxJavaStackTraceDepth=1000000",
];
/** A program that reaches past `System.in` and `System.out`, or waits for the JVM's end, needs a JVM to itself. */
const NEEDS_OWN_PROCESS = /FileDescriptor|ShutdownHook|inheritedChannel|System\s*\.\s*console|\/dev\/|\bIO\s*\./;

/** Memory is dear the first time that it is touched: a call that allocates would seem ten times slower at first. */
const TOUCHED = ["-Xms26m", "-XX:+AlwaysPreTouch"];
/** A function waits for its compiled code. In the background, what the compiler makes of it hangs on a race, by half its time. */
const SAME_CODE = ["-Xbatch"];
/** Above the number of cases, so that the harness, which runs once for each, is not optimised while the function waits. */
const SPARE_THE_HARNESS = ["-XX:Tier4InvocationThreshold=30000", "-XX:Tier4CompileThreshold=30000"];

/** Reads a crash from standard error. */
export function explain(stderr: string): Fault | undefined {
  const [trace, message] = /Exception in thread "[^"]*" (.*)[\s\S]*/.exec(stderr) ?? [];
  if (trace === undefined || message === undefined) return undefined;
  const line = Number(/\(Solution\.\w+:(\d+)\)/.exec(trace)?.[1]) || undefined;
  return faultOf(/OutOfMemoryError: (?!unable to create)/.test(message) ? "allocation_failed" : "exception", {
    detail: message,
    line,
  });
}

/** `main` is a main class, or the harness and its arguments. `cache` is the class path, but for the solution. */
export function launches(
  home: string,
  cache: string,
  { source, target, limits }: BuildRequest,
  main: readonly string[],
): { timed: Executable; meter: Meter } {
  // A fixed young generation leaves the whole limit to what the submission keeps.
  const heap = [`-Xmx${Math.ceil(limits.memoryBytes / MB) + 24}m`, "-Xmn24m", "-Xss64m"];
  const repeats = target.kind === "program" && !NEEDS_OWN_PROCESS.test(source);
  const executable = (flags: readonly string[]): Executable => ({
    argv(codeFolder) {
      const jar = join(codeFolder, "solution.jar");
      const classes = repeats ? [cache, "lbs.Program", jar] : [[jar, cache].join(delimiter)];
      const options = [...JVM, ...heap, "-XX:-OmitStackTraceInFastThrow", "-DONLINE_JUDGE=true", ...flags];
      return [join(home, "bin/java"), ...options, "-cp", ...classes, ...main];
    },
    // The JVM reads class names by the locale.
    env: { LC_ALL: "C.UTF-8" },
    overheadBytes: OVERHEAD_BYTES,
    repeats,
  });
  const timed = executable(target.kind === "function" ? [...TOUCHED, ...SAME_CODE, ...SPARE_THE_HARNESS] : TOUCHED);
  return { timed, meter: heapMeter(executable(METER_FLAGS)) };
}
