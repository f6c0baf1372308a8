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
  privateRoutesCheck,
  recordsCheck,
  type Session,
  tokenCheck,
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
  let note: string | undefined;
  const error = await run((text) => {
    note = text;
  }).then(() => undefined, messageOf);
  const ms = Math.round(performance.now() - start);
  clearProgress();
  const ok = error === undefined;
  if (json) printJson({ name, ok, ms, note, ...(!ok && { error, advice }) });
  else {
    print(`${ok ? colors.green("ok    ") : colors.red("FAILED")}  ${formatMs(ms).padStart(8)}  ${name}`);
    const lines = ok ? (note?.split("\n") ?? []) : [error, advice];
    for (const line of lines) print(`${" ".repeat(18)}${printableLine(line)}`);
  }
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
    await check(privateRoutesCheck(session));
    if (!(await check(tokenCheck(session)))) return;
    let invite: NewInvite | undefined;
    await check(
      recordsCheck(session, (made) => {
        invite = made;
      }),
    );
    if (invite === undefined) return;
    const languages = asked ?? invite.languages;
    for (const language of languages) await check(...gradingChecks(session, language));
    const spoken = invite.languages.find((language) => languages.includes(language)) ?? invite.languages[0];
    await check(interviewCheck(session, invite, spoken as LanguageId), deletionCheck(session));
  }

  let health: { readonly version: string; readonly only?: "solver" } | undefined;
  await check({
    name: "/health answers",
    advice: "Check the address, and that the judge is running and is version 0.3.0 or later.",
    async run(note) {
      const answer = await connectionTo({ url }).ask("GET /health", { withoutToken: true }, "version");
      expectSame("its status", answer.status, "ok");
      health = answer;
      if (answer.only) note("This stack has the solver alone, so no grading or interview is tried.");
    },
  });
  const shared = { seed, takesLists: !health?.version.startsWith("0.3.") };
  if (health) {
    const names = ["/lbsl agrees with the spec", "/lbs agrees with the spec"] as const;
    const advice = "Deploy it again, and read the log of lbs serve or of the lbsl function.";
    await check(...solverChecks(session.client, { ...shared, names, advice }));
    if (!health.only) await checkJudge();
  }
  if (direct) {
    const names = ["Invoke gives the spec's length", "Invoke gives the spec's segment"] as const;
    const advice =
      "Check the function's name and region, and that your AWS credentials allow lambda:InvokeFunction on it.";
    await check(...solverChecks(direct, { ...shared, names, advice }));
  }
  const failed = results.filter((ok) => !ok).length;
  if (!flags.json)
    print(failed === 0 ? `\nAll ${results.length} checks passed.` : `\n${failed} of ${results.length} checks failed.`);
  if (failed > 0) process.exitCode = EXIT.rejected;
}
