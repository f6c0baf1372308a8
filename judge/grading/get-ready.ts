import { type LanguageId, loadLanguage } from "../languages/catalogue.js";
import { type Runner, refusalOf } from "../runners/runner.js";
import { withSyntax } from "../source/syntax.js";

/** Loads a language's parser while the runner looks for its sandbox and toolchain. Gives why it cannot be graded, if so. */
export async function getReady(runner: Runner, language: LanguageId): Promise<string | undefined> {
  const parser = loadLanguage(language).then(({ grammar }) => withSyntax(grammar, "", () => {}));
  const [refusal] = await Promise.all([refusalOf(runner, language), parser]);
  return refusal;
}
