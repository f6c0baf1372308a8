import { readAsset } from "../installation/assets.js";
import { type LanguageId, languages } from "./catalogue.js";
import { type GradedLanguage, OTHER } from "./other.js";

const supplied = new Map<LanguageId, string>();

/** For a remote runner. It is packaged without our solutions, since a candidate's run could print its files. */
export function supplyReference(id: LanguageId, source: string): void {
  supplied.set(id, source);
}

/** An empty solution, or our own linear one. */
export function sampleSource(id: LanguageId, sample: "starter" | "reference"): string {
  const sent = sample === "reference" ? supplied.get(id) : undefined;
  return sent ?? readAsset(`languages/${id}/assets/${sample}.${languages[id].extensions[0]}`);
}

export function statement(): string {
  return readAsset("languages/assets/statement.txt");
}

/** The statement as a comment, and an empty solution under it. */
export function starter(id: GradedLanguage): string {
  if (id === OTHER) return statement();
  const lines = statement().trimEnd().split("\n");
  const comments = lines.map((line) => `${languages[id].comment} ${line}`.trimEnd());
  return [...comments, "", sampleSource(id, "starter")].join("\n");
}
