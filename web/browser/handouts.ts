import type { LanguageId } from "../../judge/languages/catalogue.js";
import type { TaskId } from "../../judge/tasks/catalogue.js";
import { taskOf } from "../../judge/tasks/catalogue.js";

/** Filled in by scripts/build-page.js, from the files that `lbs starter` prints. */
declare const HANDOUTS: { starters: Record<string, Record<LanguageId, string>> };

export function starterFor(choice: { language: LanguageId; task?: TaskId }): string {
  return HANDOUTS.starters[taskOf(choice).starter]?.[choice.language] ?? "";
}
