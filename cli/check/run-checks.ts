import { connectionTo } from "../../client/connection.js";
import type { NewInvite } from "../../client/interview-views.js";
import { freshSeed } from "../../judge/cases/random.js";
import { messageOf } from "../../judge/errors/input-error.js";
import type { LanguageId } from "../../judge/languages/catalogue.js";
import { printableLine } from "../../judge/text/printable.js";
import { formatMs } from "../../judge/text/quantities.js";
import { languageIdOf } from "../options.js";
import { colors, EXIT, print, printJson } from "../output.js";
import { clearProgress, showProgress } from "../progress.js";
import { connect, connectFunction } from "../remote.js";
import type { Check } from "./check.js";
import { expectSame } from "./check.js";
import {
  deletionCheck,
  gradingChecks,
  interviewCheck,
  makeInvite,
  privateRoutesCheck,
  type Session,
} from "./judge-checks.js";
import { solverChecks } from "./solver-checks.js";

export interface CheckFlags {
  function?: string;
  languages?: string;
  /** In seconds. */
  wait: number;
  json?: boolean;
}

/** Prints the check's line, and tells whether it passed. */
async function report({ name, advice, run }: Check, json = false): Promise<boolean> {
  showProgress(name);
  const start = performance.now();
  const error = await run().then(() => undefined, messageOf);
  const ms = Math.round(performance.now() - start);
  clearProgress();
  const ok = error === undefined;
  if (json) printJson({ name, ok, ms, ...(!ok && { error, advice }) });
  else print(`${ok ? colors.green("ok    ") : colors.red("FAILED")}  ${formatMs(ms).padStart(8)}  ${name}`);
  if (!ok && !json) print([error, advice].map((line) => `${" ".repeat(18)}${printableLine(line)}`).join("\n"));
  return ok;
}

export async function runChecks(url: string, flags: CheckFlags): Promise<void> {
  const asked = flags.languages
    ?.split(/[\s,]+/)
    .filter(Boolean)
    .map(languageIdOf);
  const direct = flags.function === undefined ? undefined : connectFunction(flags.function);
  const seed = `check-${freshSeed()}`;
  const session: Session = { url, client: connect(url), seed, waitMs: 1000 * flags.wait, made: new Set() };
  const results: boolean[] = [];
  async function check(...checks: Check[]): Promise<boolean> {
    for (const one of checks) results.push(await report(one, flags.json));
    return results.at(-1) === true;
  }

  async function checkJudge(): Promise<void> {
    await check(
      ...solverChecks(
        session.client,
        seed,
        ["/lbsl agrees with the spec", "/lbs agrees with the spec"],
        "Deploy it again, and read the log of lbs serve or of the lbsl function.",
      ),
    );
    await check(privateRoutesCheck(session));
    let invite: NewInvite | undefined;
    await check({
      name: "the token is accepted, and an invite is stored",
      advice:
        "Set LBS_TOKEN to the token that the judge was started or deployed with. Without it nothing can be graded.",
      async run() {
        invite = await makeInvite(session);
      },
    });
    if (invite === undefined) return;
    const languages = asked ?? invite.languages;
    for (const language of languages) await check(...gradingChecks(session, language));
    const spoken = invite.languages.find((language) => languages.includes(language)) ?? invite.languages[0];
    await check(interviewCheck(session, invite, spoken as LanguageId), deletionCheck(session));
  }

  const isUp = await check({
    name: "/health answers",
    advice: "Check the address, and that the judge is running and is version 0.3.0 or later.",
    run: async () =>
      expectSame(
        "its status",
        (await connectionTo({ url }).ask("GET /health", { withoutToken: true }, "version")).status,
        "ok",
      ),
  });
  if (isUp) await checkJudge();
  if (direct) {
    const advice =
      "Check the function's name and region, and that your AWS credentials allow lambda:InvokeFunction on it.";
    await check(
      ...solverChecks(direct, seed, ["Invoke gives the spec's length", "Invoke gives the spec's segment"], advice),
    );
  }
  const failed = results.filter((ok) => !ok).length;
  if (!flags.json)
    print(failed === 0 ? `\nAll ${results.length} checks passed.` : `\n${failed} of ${results.length} checks failed.`);
  if (failed > 0) process.exitCode = EXIT.rejected;
}
