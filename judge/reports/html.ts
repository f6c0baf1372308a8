import { readAsset } from "../installation/assets.js";
import type { Recording } from "./recording.js";
import type { Graded, Round, Shown, Ungraded } from "./round.js";
import { FeedbackDocument, ResultDocument, RoundDocument } from "./view/documents.js";

const STYLE_SHEETS = ["theme", "report", "plots", "tables", "timeline", "playback"];

const styleSheet = (): string => STYLE_SHEETS.map((name) => readAsset(`reports/assets/${name}.css`)).join("\n");

/** One file with no script, which loads nothing. A round of one file is just its report. */
export function roundHtml(round: Round): string {
  return `<!doctype html>\n${RoundDocument({ round, style: styleSheet() })}\n`;
}

/** One record or invite, for a colleague. Its only script is the player, if it has a recording. */
export function resultHtml(result: Shown | Ungraded, recording?: Recording): string {
  const script = recording && readAsset("reports/assets/player.js");
  return `<!doctype html>\n${ResultDocument({ result, recording, script, style: styleSheet() })}\n`;
}

export function feedbackHtml({ report, source, counted }: Graded): string {
  return `<!doctype html>\n${FeedbackDocument({ report, source, counted, style: styleSheet() })}\n`;
}
