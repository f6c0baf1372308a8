import { MAX_SOURCE_BYTES } from "../../../judge/rules/limits.js";
import { formatBytes } from "../../../judge/text/quantities.js";
import { filled, judge } from "../api.js";
import { recordAddress } from "../route.js";
import { form, type GradeForm, replacement } from "./form.js";

/** The form whose sending has had no answer. It may have arrived, so a second try carries the same key. */
let unanswered: { readonly form: GradeForm; readonly key: string } | undefined;

/** Submits the form and goes to its record. The form stays, for the next attempt. */
export async function sendForm(): Promise<void> {
  const sent = form.get();
  const { source, candidate, seed, entry } = sent;
  if (source.trim() === "") throw new Error("The editor is empty. Type, paste or drop a solution first.");
  if (new Blob([source]).size > MAX_SOURCE_BYTES) {
    throw new Error(`The source is over the limit of ${formatBytes(MAX_SOURCE_BYTES)}.`);
  }
  if (unanswered?.form !== sent) unanswered = { form: sent, key: crypto.getRandomValues(new Uint32Array(4)).join("-") };
  const fields = { ...sent, candidate: candidate.trim(), seed: seed.trim(), entry: entry.trim() };
  const { id } = await judge().submit(
    { ...filled(fields), language: sent.language, source },
    { idempotencyKey: unanswered.key },
  );
  unanswered = undefined;
  replacement.set(undefined);
  location.hash = recordAddress(id);
}
