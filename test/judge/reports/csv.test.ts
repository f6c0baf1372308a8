import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { roundCsv } from "../../../judge/reports/csv.js";
import type { Round } from "../../../judge/reports/round.js";
import { counterexample, gradedOf, mixedRound, roundFilledWith, roundOf } from "./samples.js";

const rowsOf = (round: Round): Record<string, string>[] => parse(roundCsv(round), { bom: true, columns: true });

test("has a row for each file, ranked ones first", () => {
  expect(rowsOf(mixedRound).map(({ rank, file, verdict }) => [rank, file, verdict])).toEqual([
    ["1", "candidate-a.js", "accepted"],
    ["2", "candidate-b.js", "too_slow"],
    ["3", "candidate-c.js", "wrong_answer"],
    ["4", "candidate-d.js", "compile_error"],
    ["5", "candidate-e.js", "judge_error"],
    ["", "notes.txt", "skipped"],
    ["", "blank.py", "refused"],
  ]);
});

test("gives figures as bare numbers, and findings in words", () => {
  const [accepted, , wrong, broken, , skipped] = rowsOf(mixedRound);
  expect(accepted).toMatchObject({
    cases_passed: "8611",
    growth: "linear",
    ratio: "1.25",
    runtime_ms: "12.346",
    memory_bytes: "52428800",
    input: "",
    replay: "lbs judge candidate-a.js --seed spring --language javascript --suite-version 1",
  });
  expect(wrong).toMatchObject({
    input: '")()(()"',
    expected: "2",
    actual: "4",
    detail: "It counts all matched pairs.",
  });
  expect(broken?.detail).toBe("line 2: unexpected token return 0;");
  expect(skipped?.detail).toBe("not a source file");
});

test("leaves blank what was not measured, so that it cannot sort as the quickest", () => {
  expect(rowsOf(mixedRound)[3]).toMatchObject({ runtime_ms: "", memory_bytes: "", ratio: "" });
});

test("tells the empty string from no counterexample, and keeps a negative answer a number", () => {
  const failure = { ...counterexample, input: "", expected: 0, actual: -1, start: 0, end: 0 };
  const [row] = rowsOf(roundOf(gradedOf({ verdict: "wrong_answer", counterexample: failure })));
  expect(row).toMatchObject({ input: '""', expected: "0", actual: "-1" });
});

test("is marked as UTF-8, with one CRLF line a row", () => {
  const csv = roundCsv(roundOf(gradedOf({ candidate: 'é, "候補"\nb' })));
  expect([...Buffer.from(csv).subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(csv.match(/\r?\n/g)).toEqual(["\r\n", "\r\n"]);
  expect(parse<Record<string, string>>(csv, { bom: true, columns: true })[0]?.candidate).toBe('é, "候補"\\u000ab');
});

test("an empty round is its header", () => {
  expect(roundCsv(roundOf())).toMatch(/^\ufeffrank,candidate,[a-z_,]+\r\n$/);
});

test("no cell starts a formula, whether a spreadsheet splits at commas or at semicolons", () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@＝＋ \t\r\n;,"a1'), maxLength: 8 });
  fc.assert(
    fc.property(text, (hostile) => {
      const csv = roundCsv(roundFilledWith(hostile));
      const rows = parse(csv, { bom: true });
      expect(rows).toHaveLength(3);
      for (const cell of [...rows.flat(), ...csv.split(";")]) expect(cell).not.toMatch(/^\s*[=+\-@＝＋]/);
      expect(csv).not.toMatch(/;[\s"]*[=+\-@＝＋]/);
    }),
    { numRuns: 1000 },
  );
});
