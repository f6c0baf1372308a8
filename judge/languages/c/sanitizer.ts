import type { Fault } from "../../failures/fault.js";
import { faultOf } from "../../failures/fault.js";

/** A fixed address, because some kernels' randomisation puts a movable program on the sanitizer's own memory. */
export const SANITIZER_FLAGS = [
  "-O1",
  "-g1",
  "-fsanitize=address,signed-integer-overflow,integer-divide-by-zero,bounds,return",
  "-fno-sanitize-recover=all",
  // An index past a container's size, even where its capacity hides that from the sanitizer.
  "-D_GLIBCXX_ASSERTIONS",
  "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST",
  ...(process.platform === "linux" ? ["-fno-pie", "-no-pie"] : []),
];

/** LeetCode forgives leaks too. A small quarantine keeps the sanitizer's memory near the program's own. */
export const SANITIZER_ENV = {
  ASAN_OPTIONS: [
    "detect_leaks=0",
    "quarantine_size_mb=16",
    "allocator_may_return_null=1",
    "handle_abort=1",
    "handle_sigill=1",
    "print_legend=0",
    "malloc_context_size=5",
  ].join(":"),
  UBSAN_OPTIONS: "print_stacktrace=1",
};

/** The standard library's own checks quote its code. */
function inPlainWords(assertion: string): string {
  if (/__\w+ <=? (this->|_M_\w+\.)?size\(\)/.test(assertion))
    return `an index is past a container's size (${assertion})`;
  return /!(this->)?empty\(\)/.test(assertion)
    ? `it took an element from an empty container (${assertion})`
    : assertion;
}

function undefinedBehaviour(stderr: string): Fault | undefined {
  const [trace, message] = /^\S*: runtime error: (.*)[\s\S]*/m.exec(stderr) ?? [];
  if (trace === undefined || message === undefined) return undefined;
  return faultOf("exception", {
    detail: message,
    line: Number(/\bsolution\.c(?:pp)?:(\d+)/.exec(trace)?.[1]) || undefined,
  });
}

export function explainNative(stderr: string): Fault | undefined {
  const report = /ERROR: AddressSanitizer: ([\w-]+(?: (?!on )[\w-]+)*)[\s\S]*/.exec(stderr);
  const thrown = /terminate called after throwing an instance of '(.*)'(?:\n\s*what\(\):\s*(.*))?/.exec(stderr);
  const asserted = /Assertion .* failed/.exec(stderr);
  const line = Number(/ \S*\bsolution\.c(?:pp)?:(\d+)/.exec(report?.[0] ?? "")?.[1]) || undefined;
  const crash = (detail: string): Fault => faultOf("exception", { detail, line });
  if (thrown?.[1] === "std::bad_alloc")
    return faultOf("allocation_failed", { detail: "an allocation failed (std::bad_alloc)", line });
  if (thrown) return crash(`uncaught ${thrown.slice(1).filter(Boolean).join(": ")}`);
  if (asserted) return crash(inPlainWords(asserted[0]));
  if (report === null) return undefinedBehaviour(stderr);
  const access = /^(READ|WRITE) of size \d+/m.exec(report[0])?.[0].toLowerCase();
  return crash(`AddressSanitizer: ${report[1]}${access ? ` (${access})` : ""}`);
}
