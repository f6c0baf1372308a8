// What the embedded sandbox lacks is never the candidate's fault.
import { type Fault, faultOf } from "../failures/fault.js";

/** An error that only the embedded sandbox gives, and what it lacks. */
export type Lack = readonly [error: RegExp, what: string];

export function excuseSandbox(lacks: readonly Lack[], fault: Fault): Fault {
  const [, subject] = lacks.find(([error]) => error.test(fault.detail)) ?? [];
  return subject === undefined ? fault : faultOf("sandbox_lacks", { ...fault, subject });
}
