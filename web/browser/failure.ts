import { ServiceError } from "../../client/service-error.js";
import { messageOf } from "../../judge/errors/input-error.js";

/** Whether the same call may work later. */
export function isTransient(error: unknown): boolean {
  return error instanceof ServiceError && error.isTransient;
}

/** Whether the judge itself said no. A proxy's or a tunnel's answer is no refusal, whatever its status. */
export function isRefusal(error: unknown): error is ServiceError {
  if (!(error instanceof ServiceError) || error.isTransient) return false;
  // Only an answer in the judge's own format has a cause.
  return error.cause !== undefined && (error.status as number) < 500;
}

/** Whether a change may have been made, although the call failed. */
export function mayHaveWorked(error: unknown): boolean {
  return error instanceof ServiceError && error.mayHaveWorked;
}

/** The API's fields whose labels on the page are other words. */
const FIELD_LABELS: Readonly<Record<string, string>> = {
  count: "Cases",
  entry: "Function to call",
  maxLength: "Longest input",
};

/** A refusal begins each of its parts with a field's name in quotes. Any other than those above is split into words. */
function withLabels(message: string): string {
  return message.replace(/(?<=^|; )"([a-z][\w.]*)"/g, (_, field: string) => {
    const words = field.replace(/[A-Z]/g, " $&").replace(/\./g, " ").toLowerCase();
    return `“${Object.hasOwn(FIELD_LABELS, field) ? FIELD_LABELS[field] : words.replace(/^./, (first) => first.toUpperCase())}”`;
  });
}

/** What a page says of anything that was thrown. */
export function failureText(error: unknown): string {
  const isSilence = error instanceof ServiceError && error.status === undefined;
  return isSilence
    ? "The server did not answer. Check that you are online, and that it is running."
    : withLabels(messageOf(error));
}
