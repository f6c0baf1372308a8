import { expect, it } from "vitest";
import { failureText } from "../../web/browser/failure.js";

it.each([
  [
    '"maxLength" must be a whole number; "candidate" is too long',
    "“Longest input” must be a whole number; “Candidate” is too long",
  ],
  ['"dueAt" must be a moment', "“Due at” must be a moment"],
  ['no file is named "seed". Try again', 'no file is named "seed". Try again'],
])("a page words %j without the API's fields", (message, shown) => {
  expect(failureText(new Error(message))).toBe(shown);
});
