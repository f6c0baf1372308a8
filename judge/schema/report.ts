// A report's types without its schema, whose library would weigh on the page and on each command's start.

export { type Verdict, verdicts } from "../rules/verdicts.js";
export type {
  Alternative,
  Counterexample,
  GroupResult,
  Growth,
  GrowthPoint,
  Report,
  Score,
  Space,
  Timing,
} from "./report-schema.js";
