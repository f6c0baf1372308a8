import type { Fault } from "../failures/fault.js";
import { faultOf } from "../failures/fault.js";

/** A compile error that only means that a toolchain is older than LeetCode's, and the version that ends it. */
export type Novelty = readonly [error: RegExp, since: number];

/** Makes a review that does not hold such an error against the candidate. A version is shown after `prefix`. */
export function excuseOldToolchain(
  prefix: string,
  version: number,
  novelties: readonly Novelty[],
): (fault: Fault) => Fault {
  return (fault) => {
    const needed = novelties.find(
      ([error, since]) => fault.kind === "compile" && version < since && error.test(fault.detail),
    );
    if (needed === undefined) return fault;
    return faultOf("needs_other_toolchain", {
      ...fault,
      subject: `${prefix}${needed[1]}, and this is ${prefix}${version}`,
    });
  };
}
