export { InputError } from "../judge/errors/input-error.js";
export { replay } from "../judge/interviews/edits.js";
export type { GradedLanguage as LanguageId } from "../judge/languages/other.js";
export type { Person } from "../judge/rosters/people.js";
export type { Role } from "../judge/rules/roles.js";
export type { Report, Verdict } from "../judge/schema/report.js";
export type { ChangeOptions, ClientOptions } from "./connection.js";
export {
  type Client,
  createClient,
  type SubmitOptions,
  type SuiteQuery,
  type WaitOptions,
} from "./http.js";
export { createInterviewClient, type InterviewClient } from "./interview.js";
export type * from "./interview-views.js";
export { type Invited, inviteAll, type SharedTerms } from "./invite-all.js";
export { createFunctionClient, type FunctionOptions } from "./lambda.js";
export { roundOf } from "./round.js";
export type {
  AddedFiles,
  EntryAmendment,
  EntryView,
  NewRound,
  RejudgeRequest,
  RoundAmendment,
  RoundFormat,
  RoundList,
  RoundSummary,
  RoundView,
} from "./rounds.js";
export { ServiceError } from "./service-error.js";
export type { ExportRequest, LogLine, LogPage, Me, Member, NewToken } from "./team.js";
export type * from "./views.js";
