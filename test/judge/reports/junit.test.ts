import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { roundJunit } from "../../../judge/reports/junit.js";
import type { Round } from "../../../judge/reports/round.js";
import { HOSTILE, HOSTILE_SHOWN, mixedRound, roundFilledWith, roundOf } from "./samples.js";

interface Element {
  readonly name: string;
  readonly attributes: Record<string, string>;
  readonly children: Element[];
  text: string;
}

/** The round's `testsuite`, by a parser that throws at anything that is not well-formed XML. */
function suiteOf(round: Round): Element {
  const open: Element[] = [{ name: "", attributes: {}, children: [], text: "" }];
  const current = (): Element => open.at(-1) as Element;
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const element = { name, attributes, children: [], text: "" };
    current().children.push(element);
    open.push(element);
  });
  parser.on("text", (text) => {
    current().text += text;
  });
  parser.on("closetag", () => open.pop());
  parser.write(roundJunit(round)).close();
  expect(current().children.map(({ name }) => name)).toEqual(["testsuites"]);
  return current().children[0]?.children[0] as Element;
}

const casesOf = (round: Round): Element[] => suiteOf(round).children.filter(({ name }) => name === "testcase");

test("a candidate's failure is a failure, and a file that was not graded is an error or a skip", () => {
  const outcomes = casesOf(mixedRound).map(({ attributes, children: [outcome] }) => [
    attributes.name,
    outcome?.name,
    outcome?.attributes.type,
  ]);
  expect(outcomes).toEqual([
    ["candidate-a.js", "properties", undefined],
    ["candidate-b.js", "failure", "too_slow"],
    ["candidate-c.js", "failure", "wrong_answer"],
    ["candidate-d.js", "failure", "compile_error"],
    ["candidate-e.js", "error", "judge_error"],
    ["notes.txt", "skipped", undefined],
    ["blank.py", "error", "refused"],
  ]);
  expect(suiteOf(mixedRound).attributes).toMatchObject({ tests: "7", failures: "3", errors: "2", skipped: "1" });
});

test("a failure says why, how to replay it, and what was printed", () => {
  const wrong = casesOf(mixedRound)[2];
  expect(wrong?.attributes).toMatchObject({ classname: "candidate-c", time: "0.012346" });
  expect(wrong?.children[0]?.text.split("\n")).toEqual([
    "It answered 4 where the right answer is 2.",
    'input: ")()(()"',
    "expected: 2",
    "actual: 4",
    "It counts all matched pairs.",
    "score: 35 of 100; missed unmatched opener (15), unmatched closer (15), both unmatched (10), long inputs (15), linear time (10)",
    "replay: lbs judge candidate-c.js --seed spring --language javascript --suite-version 1",
  ]);
  expect(wrong?.children[1]).toMatchObject({ name: "system-out", text: "first\nsecond\n" });
});

test.for([
  [HOSTILE, HOSTILE_SHOWN],
  ["true", "true"],
  ["\0\ud800\uffff", "\\u0000\\ud800\ufffd"],
])("%j stays text", ([text = "", shown]) => {
  const [graded] = casesOf(roundFilledWith(text));
  expect(graded?.attributes).toMatchObject({ classname: shown, name: shown });
  expect(graded?.children[1]?.text).toBe(shown);
});

test("is well-formed whatever a submission holds", () => {
  const unit = fc.oneof(fc.constantFrom(..."<>&\"']\n\r"), fc.nat(0xffff).map(String.fromCharCode));
  fc.assert(fc.property(fc.string({ unit }), (text) => void expect(casesOf(roundFilledWith(text))).toHaveLength(2)));
});

test("an empty round is a suite of no tests", () => {
  expect(suiteOf(roundOf()).attributes).toMatchObject({ tests: "0", failures: "0", errors: "0" });
});
