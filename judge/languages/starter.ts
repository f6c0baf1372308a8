import { readAsset } from "../installation/assets.js";
import { type TaskId, taskOf } from "../tasks/catalogue.js";
import { type LanguageId, languages } from "./catalogue.js";
import { type GradedLanguage, OTHER } from "./other.js";

const supplied = new Map<LanguageId, string>();

/** For a remote runner. It is packaged without our solutions, since a candidate's run could print its files. */
export function supplyReference(id: LanguageId, source: string): void {
  supplied.set(id, source);
}

/** An empty solution, or our own linear one, which gives the length. */
export function sampleSource(id: LanguageId, sample: "starter" | "reference", task?: TaskId): string {
  const name = sample === "starter" ? taskOf({ task }).starter : sample;
  const sent = sample === "reference" ? supplied.get(id) : undefined;
  return sent ?? readAsset(`languages/${id}/assets/${name}.${languages[id].extensions[0]}`);
}

export function statement(task?: TaskId): string {
  return readAsset(`tasks/${taskOf({ task }).id}/assets/statement.txt`);
}

/** The statement as a comment, and an empty solution under it. */
export function starter(id: GradedLanguage, task?: TaskId): string {
  if (id === OTHER) return statement(task);
  const lines = statement(task).trimEnd().split("\n");
  const comments = lines.map((line) => `${languages[id].comment} ${line}`.trimEnd());
  return [...comments, "", sampleSource(id, "starter", task)].join("\n");
}
