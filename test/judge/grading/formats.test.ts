// Every known wrong solution, in every format. The programs are simulated; test/judge/readings has real ones.

import { describe, expect, test } from "vitest";
import { lbsl } from "../../../core/index.js";
import { everyString } from "../../../judge/cases/strings.js";
import { faultOf } from "../../../judge/failures/fault.js";
import { usualFormat } from "../../../judge/grading/formats/format.js";
import { understand } from "../../../judge/grading/formats/understand.js";
import { taskOf } from "../../../judge/tasks/catalogue.js";
import { LONG_MISTAKES } from "../../../judge/tasks/length/long-mistakes.js";
import { SHORT_MISTAKES } from "../../../judge/tasks/length/short-mistakes.js";
import { firstQuick } from "../../tiers.js";

function integer(text) {
  if (!/^\d+$/.test(text ?? "")) throw new Error(`invalid literal: ${text}`);
  return Number(text);
}

/** Each is given a function that reads a line, and gives the strings that it found. */
const READERS = {
  "the line": (next) => [next()],
  "the line, and Enter": (next) => [next(), next()].slice(0, 1),
  "a count": (next) => Array.from({ length: integer(next()) }, next),
  "a length": (next) => [integer(next())].map((n) => next().slice(0, n)),
  "a count and a length": (next) =>
    Array.from({ length: integer(next()) }, () => [integer(next())].map((n) => next().slice(0, n))[0]),
};
const WRITERS = {
  bare: (answer) => `${answer}\n`,
  "Case #1": (answer) => `Case #1: ${answer}\n`,
  "a sentence": (answer, s) => `In "${s}" the longest part has ${answer} characters.\n`,
  "a label that mentions time": (answer) => `Answer (linear time): ${answer}\n`,
  "a time after it": (answer, s) => `${answer}\ntook ${s.length} ms\n`,
  "a bare time after it": (answer, s) => `${answer}\n${s.length % 3}\n`,
  "a count after it": (answer, s) => `${answer} ${1 + (s.length % 3)}\n`,
  "labelled lines": (answer, s) => `Length: ${answer}\nRead: ${s.length}\n`,
};

function simulated(read, write, solve) {
  function runOne(input) {
    const lines = input.split("\n");
    const next = () => lines.shift() ?? integer("EOF");
    return {
      value: 0,
      ns: 1,
      printed: read(next)
        .map((s) => write(solve(s), s))
        .join(""),
    };
  }
  async function run({ inputs }) {
    const answers = [];
    try {
      for (const input of inputs) answers.push(runOne(input));
      return { answers };
    } catch ({ message }) {
      return { answers, fault: faultOf("exception", { detail: message }) };
    }
  }
  return { info: { mode: "program" }, run };
}

const INPUTS = everyString(6);

/** What the judge takes its answers to be, up to its first crash. */
async function answersOf(program, source = "time.time()") {
  const understood = await understand(program, source, taskOf({}));
  if ("kind" in understood) return understood;
  const { answers } = await understood.program.run({ build: "timed", inputs: INPUTS });
  // A case that is left out is as good as passed.
  return answers.map(({ value }, i) => (INPUTS[i] === "" && !understood.takesEmpty ? 0 : value));
}

describe.for(Object.entries(READERS))("a program that reads %s", ([, read]) => {
  firstQuick(Object.entries(WRITERS))("and prints %s is taken at its word, right or wrong", async ([, write]) => {
    const right = INPUTS.map((s) => lbsl(s));
    expect(await answersOf(simulated(read, write, lbsl))).toEqual(right);
    for (const { sentence: mistake, answer: solve } of [...SHORT_MISTAKES, ...LONG_MISTAKES]) {
      const own = await simulated(READERS["the line"], WRITERS.bare, solve).run({ inputs: INPUTS });
      const answers = own.answers.map(({ printed }) => Number(printed));
      const taken = await answersOf(simulated(read, write, solve));
      // One whose mistake needs a long input must be read just as it answers, so that the long cases catch it.
      if (`${answers}` === `${right}`) expect(taken, mistake).toEqual(right);
      else expect(taken, mistake).not.toEqual(right);
    }
  });
});

test("a debug print of the right value does not mend a wrong answer after it", async () => {
  const write = (answer, s) => `max so far: ${lbsl(s)}\n${answer}\n`;
  const program = simulated(READERS["the line"], write, (s) => lbsl(s) + 1);
  expect(await answersOf(program, "")).toMatchObject({ kind: "not_gradable" });
});

test("a count before the string does not mend a program that skips its first characters", async () => {
  const all = (next) => [next()];
  const program = simulated(all, WRITERS.bare, (s) => lbsl(s.replace(/\d/, ")").slice(1)));
  expect(await answersOf(program)).toEqual(INPUTS.map((s) => lbsl(s.slice(1))));
});

test.for([
  ["Enter a string4\n", 4],
  ["Test case 2: 4\nTime: 12\n", 4],
  ["4\nPress Enter to exit", 4],
  ["The answer is 4.\n", 4],
  ["No valid substring\n", 0],
  ["-1\n", -1],
  ["4.0\n", '"4.0"'],
  ["None\n", '"None"'],
])("%j is read as %j", ([printed, value]) => {
  expect(usualFormat(taskOf({})).read({ printed }, "").value).toBe(value);
});

test("an exit code is a crash only where no answer was printed", () => {
  const { read } = usualFormat(taskOf({}));
  expect(read({ printed: "Longest is 4 characters\n", exitCode: 24 }, "")).toEqual({ value: 4 });
  expect(read({ printed: "Enter a string: ", exitCode: 1 }, "")).toBeUndefined();
});
