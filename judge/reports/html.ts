import type { JSX } from "preact";
import { renderToString } from "preact-render-to-string";
import { readAsset } from "../installation/assets.js";
import type { Recording } from "./recording.js";
import type { Graded, Round, Shown, Ungraded } from "./round.js";
import { FeedbackDocument, ResultDocument, RoundDocument } from "./view/documents.js";

const STYLE_SHEETS = ["theme", "report", "plots", "tables", "timeline", "playback"];

const styleSheet = (): string => STYLE_SHEETS.map((name) => readAsset(`reports/assets/${name}.css`)).join("\n");

const htmlOf = (document: JSX.Element): string => `<!doctype html>\n${renderToString(document)}\n`;

/** One file with no script, which loads nothing. A round of one file is just its report. */
export function roundHtml(round: Round): string {
  return htmlOf(RoundDocument({ round, style: styleSheet() }));
}

/** One record or invite, for a colleague. Its only script is the player, if it has a recording. */
export function resultHtml(result: Shown | Ungraded, recording?: Recording): string {
  const script = recording && readAsset("reports/assets/player.js");
  return htmlOf(ResultDocument({ result, recording, script, style: styleSheet() }));
}

export function feedbackHtml({ report, source, counted }: Graded): string {
  return htmlOf(FeedbackDocument({ report, source, counted, style: styleSheet() }));
}
