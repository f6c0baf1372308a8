import { newId } from "../../../judge/records/id.js";
import { MAX_SOURCE_BYTES } from "../../../judge/rules/limits.js";
import { formatBytes } from "../../../judge/text/quantities.js";
import { changing, filled } from "../api.js";
import { recordAddress } from "../route.js";
import { edit, followLanguage, form, type GradeForm, replacement } from "./form.js";

/** The form whose sending has had no answer. It may have arrived, so a second try carries the same key. */
let unanswered: { readonly form: GradeForm; readonly key: string } | undefined;

/** Submits the form and goes to its record. The form stays, for the next attempt. */
export async function sendForm(): Promise<void> {
  const { source } = form.get();
  if (source.trim() === "") throw new Error("The editor is empty. Type, paste or drop a solution first.");
  if (new Blob([source]).size > MAX_SOURCE_BYTES) {
    throw new Error(`The source is over the limit of ${formatBytes(MAX_SOURCE_BYTES)}.`);
  }
  await followLanguage();
  const sent = form.get();
  const { language, file, candidate, seed, suiteVersion, entry, task, allowSlow, isLanguagePicked } = sent;
  if (unanswered?.form !== sent) unanswered = { form: sent, key: newId() };
  const fields = { file, task, allowSlow, candidate: candidate.trim(), seed: seed.trim(), entry: entry.trim() };
  const { id } = await changing().submit(
    { ...filled(fields), language, languageGuessed: !isLanguagePicked, suiteVersion, source: sent.source },
    { idempotencyKey: unanswered.key },
  );
  unanswered = undefined;
  edit({ graded: sent.source, typedAhead: [], isUnsent: false });
  replacement.set(undefined);
  location.hash = recordAddress(id);
}
