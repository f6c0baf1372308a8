import { manifestText } from "../manifest.js";
import type { SingleFileFormat } from "./format.js";
import { caseJson } from "./jsonl.js";

/** The manifest, with the inputs in it. */
export const json: SingleFileFormat = {
  file: "suite.json",
  contentType: "application/json",
  text: (suite) => manifestText(suite, "json", caseJson(suite.settings)),
};
