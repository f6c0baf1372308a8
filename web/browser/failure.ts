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

/** The API's fields, by the labels of the page's. */
const FIELD_LABELS: Readonly<Record<string, string>> = {
  candidate: "Candidate",
  count: "Cases",
  entry: "Function to call",
  maxLength: "Longest input",
  seed: "Seed",
};

/** A message of the judge's, with labels for the API's fields, and without its sentences of advice on a command's flags. */
export function inPageWords(message: string): string {
  const [first, ...advice] = message.split(/\. (?=[A-Z-])/);
  return [first, ...advice.filter((sentence) => !/(^| )--[a-z]/.test(sentence))]
    .join(". ")
    .replace(/(?<=^|; )"(\w+)"/g, (quoted, field) =>
      Object.hasOwn(FIELD_LABELS, field) ? `“${FIELD_LABELS[field]}”` : quoted,
    );
}

/** What a page says of anything that was thrown. */
export function failureText(error: unknown): string {
  const isSilence = error instanceof ServiceError && error.status === undefined;
  return isSilence
    ? "The server did not answer. Check that you are online, and that it is running."
    : inPageWords(messageOf(error));
}
