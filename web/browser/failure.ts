import { ServiceError } from "../../client/service-error.js";
import { messageOf } from "../../judge/errors/input-error.js";

/** Whether the same call may work later. */
export function isTransient(error: unknown): boolean {
  return error instanceof ServiceError && error.isTransient;
}

/** What a page says of anything that was thrown. */
export function failureText(error: unknown): string {
  const isSilence = error instanceof ServiceError && error.status === undefined;
  return isSilence ? "The server did not answer. Check that you are online, and that it is running." : messageOf(error);
}
