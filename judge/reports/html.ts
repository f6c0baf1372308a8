import { readAsset } from "../installation/assets.js";
import type { Round } from "./round.js";
import { RoundDocument } from "./view/round-document.js";

const STYLE_SHEETS = ["theme", "report", "plots", "tables", "timeline"];

/** One file with no script, which loads nothing. A round of one file is just its report. */
export function roundHtml(round: Round): string {
  const style = STYLE_SHEETS.map((name) => readAsset(`reports/assets/${name}.css`)).join("\n");
  return `<!doctype html>\n${RoundDocument({ round, style })}\n`;
}
