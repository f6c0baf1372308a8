import { ServiceError } from "../../client/service-error.js";
import { messageOf } from "../../judge/errors/input-error.js";

/** Whether the same call may work later. */
export function isTransient(error: unknown): boolean {
  return error instanceof ServiceError && error.isTransient;
}

/** Whether a change may have been made, although the call failed. */
export function mayHaveWorked(error: unknown): boolean {
  return error instanceof ServiceError && error.mayHaveWorked;
}

/** What a page says of anything that was thrown. */
export function failureText(error: unknown): string {
  const isSilence = error instanceof ServiceError && error.status === undefined;
  return isSilence ? "The server did not answer. Check that you are online, and that it is running." : messageOf(error);
}
