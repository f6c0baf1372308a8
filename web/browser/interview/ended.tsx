import type { JSX } from "preact";
import type { Code, InterviewView } from "../../../client/interview-views.js";
import { languageLabels } from "../../../judge/languages/catalogue.js";
import { verdictLabels } from "../../../judge/reports/verdict-labels.js";
import { SourceListing } from "../../../judge/reports/view/source-listing.js";
import { verdictTones } from "../../../judge/reports/view/verdict-badge.js";
import { useCell } from "../cell.js";
import { CardScreen, localMoment } from "./frame.js";
import { lateText } from "./late-text.js";

function VerdictView({ verdict }: Pick<InterviewView, "verdict">): JSX.Element {
  return (
    <p class={`verdict ${verdict ? verdictTones[verdict] : "neutral"}`} role="status">
      {verdict ? <strong>{verdictLabels[verdict]}</strong> : <span class="spinner" />}
      {!verdict && <span>It is being tested. The verdict will appear here.</span>}
      {verdict === "judge_error" && <span>It could not be tested, which says nothing about your work.</span>}
    </p>
  );
}

export function UnsavedCodes({ codes, label }: { codes: readonly Code[]; label: string }): JSX.Element {
  return (
    <div>
      {codes.map(({ language, source }) => (
        <details>
          <summary>
            {label}, in {languageLabels[language]}
          </summary>
          <SourceListing source={source} language={language} />
        </details>
      ))}
    </div>
  );
}

const LATE_STATES = {
  sending: "Keep this tab open while they are sent.",
  sent: "Your interviewer now has them, marked as late.",
  refused: "You can copy them from here, and send them to your interviewer yourself.",
};

/** Text that missed the end of the interview, or of its link. */
export function LateText({ isLinkGone }: { isLinkGone?: boolean }): JSX.Element {
  const late = useCell(lateText);
  if (late === undefined) return <div hidden />;
  const cause = late.state === "refused" && late.cause ? `They cannot be sent: ${late.cause}. ` : "";
  return (
    <div>
      <p class="notice warn" role="status">
        {isLinkGone
          ? "Your last edits had not reached the server. Open your new link in this browser to go on from them, or copy them from here."
          : `Your last edits had not reached the server when the interview ended. ${cause}${LATE_STATES[late.state]}`}
      </p>
      <UnsavedCodes codes={late.codes} label={isLinkGone ? "Your unsaved text" : "Your late text"} />
      {late.state === "refused" && (
        <button type="button" class="link" onClick={late.discard}>
          Remove this text from the browser
        </button>
      )}
    </div>
  );
}

export function Submitted({ view }: { view: InterviewView }): JSX.Element {
  const { ending, draft, showVerdict, verdict } = view;
  const isByDeadline = ending?.by === "deadline";
  return (
    <CardScreen title={isByDeadline ? "Time is up, and your code was submitted" : "Your solution was submitted"}>
      <p class="quiet">
        Thank you. {isByDeadline ? "Your saved code" : "It"} was received on {ending && localMoment(ending.at)}. There
        is nothing more to do, and you can close this tab.
      </p>
      <LateText />
      {isByDeadline && (
        <p class="quiet">
          Your code in each language, the code of your last run and of your last right run, and any earlier submission
          are all tested, and the best counts.
        </p>
      )}
      {showVerdict && <h2>The verdict of the tests</h2>}
      {showVerdict && <VerdictView verdict={verdict} />}
      {draft && <h2>What you submitted, in {languageLabels[draft.language]}</h2>}
      {draft && <SourceListing source={draft.source} language={draft.language} />}
      <small class="closing">To have your data deleted, ask the person who invited you.</small>
    </CardScreen>
  );
}

export function Expired({ view }: { view: InterviewView }): JSX.Element {
  return (
    <CardScreen title={view.ending ? "Time is up" : "This invitation has expired"}>
      <p class="quiet">
        {view.ending
          ? "No code had been saved, so nothing was submitted."
          : `It had to be started by ${localMoment(view.expiresAt)}.`}{" "}
        The person who invited you can give you more time. This page will then open by itself.
      </p>
      <LateText />
    </CardScreen>
  );
}
