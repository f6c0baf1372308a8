import { expect, it } from "vitest";
import { failureText } from "../../web/browser/failure.js";

it.each([
  [
    '"maxLength" must be a whole number; "candidate" is too long',
    "“Longest input” must be a whole number; “Candidate” is too long",
  ],
  ["its text tells no language. Give --language: c, go. --run grades any other", "its text tells no language"],
  ['no file is named "seed". Try again', 'no file is named "seed". Try again'],
])("a page words %j without the API's fields or a command's flags", (message, shown) => {
  expect(failureText(new Error(message))).toBe(shown);
});
