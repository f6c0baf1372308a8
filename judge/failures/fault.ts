import { KEPT_MESSAGE_LENGTH } from "../rules/limits.js";
import { clipped } from "../text/printable.js";
import { FAULT_KINDS, type FaultCode, type FaultKind } from "./codes.js";
import { FAULT_MESSAGES, type FaultFacts } from "./wording.js";

export interface FaultEvidence extends Partial<FaultFacts> {
  /** In the candidate's own file. */
  readonly line?: number;
  /** It happened while the file was loading, so no input is to blame. */
  readonly onLoad?: boolean;
}

/** Why a submission could not be built, or stopped answering. Make one with `faultOf`. */
export interface Fault extends FaultEvidence {
  readonly code: FaultCode;
  readonly kind: FaultKind;
  /** What a compiler or a runtime said, if anything. This is the only text of a fault that code may search. */
  readonly detail: string;
  /** For people. */
  readonly message: string;
}

/** `evidence` may be another fault, to give it a new code. */
export function faultOf(code: FaultCode, evidence: FaultEvidence = {}): Fault {
  const { subject = "", line, onLoad } = evidence;
  const detail = clipped(evidence.detail ?? "", KEPT_MESSAGE_LENGTH);
  const message = clipped(FAULT_MESSAGES[code]({ subject, detail }), KEPT_MESSAGE_LENGTH);
  return { code, kind: FAULT_KINDS[code], subject, detail, message, line, onLoad };
}
