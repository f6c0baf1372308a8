// Cases as people keep them: in tables, in YAML, and in folders of inputs and outputs.
import { join } from "node:path";
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { answered } from "../../../judge/cases/case.js";
import { InputError } from "../../../judge/errors/input-error.js";
import { roundCsv } from "../../../judge/reports/csv.js";
import { loadSuite } from "../../../judge/suites/load.js";
import { scratch } from "../../scratch.js";
import { mixedRound } from "../reports/samples.js";

const THREE = ["", "(()", ")()())"].map(answered);
const casesAt = async (path) => (await loadSuite(path)).cases;
const casesIn = (name, content) => casesAt(join(scratch({ [name]: content }), name));

async function expectRefusal(loading, message) {
  await expect(loading).rejects.toThrow(InputError);
  await expect(loading).rejects.toThrow(message);
}

describe("a table", () => {
  test.each([
    ["a header", "input,expected\n((),2\n)()()),4\n,0\n"],
    ["no header, and the empty string first", ",0\n((),2\n)()()),4"],
    ["semicolons, a mark and CRLF", "\ufeffEingabe;Länge, erwartet\r\n(();2,0\r\n)()());4,0\r\n;0,0\r\n"],
    ["tabs in UTF-16", Buffer.from("\ufeffs\tanswer\r\n(()\t2\r\n\t0\r\n)()())\t4\r\n", "utf16le")],
    [
      "a title, and Excel's line on the separator",
      "sep=;\nCases (round 2), draft\nYear;2025\n\nin;out\n;0\n(();2\n)()());4",
    ],
    ["types, and a row of arguments", "string\tint\n@\ts\n(()\t2\tok\n\t0\tok\n)()())\t4\tok\n"],
    ["types below the header", "input,expected\n(text),(number)\n,0\n((),2\n)()()),4"],
    [
      "other columns, in another order",
      'Length,Expected (int),Segment,Note,Input\n3,2,(),"a, b\nc",(()\n6,4,()(),,)()())\n0,0,,,',
    ],
    ["a counter and no header", "1,((),2\n2,)()()),4\n3,,0"],
    ["unusual names", "PK,ID,brackets,longest,points\na,10,((),2,5\nb,20,)()()),4,5\nc,30,,0,5"],
    ["empty rows", '\n,,\ninput,expected,\n\n((),2,\n,,\n"",""\n , \n)()()),4,\n,0,\n,,\n'],
    ["assignments and quotes", `input, expected\ns = "(()", 2\n"s = "")()())""","4"\ns = "", Output: 0`],
    ["cells marked as text", `input,expected\n="(()",2.0\n')()()),'4\n'',0`],
    ["comments, headings and a footer", "input,expected\n# (),9\n((),2\nHarder ones\n)()()),4\n,0\nMade on Monday,\n"],
    ["a fence, a unit and a sum", "```csv\nid,input,expected\n,,(chars)\n1,((),２\n2,)()()),4\n3,,0\nTotal,,6\n```"],
    ["a header that comes again", "input,expected\n((),2\ninput,expected\n)()()),4\n,0"],
    ["Markdown's bars", "| s | expected |\n|---|---|\n| `(()` | 2 |\n| `)()())` | 4 |\n| | 0 |\n"],
    ["inputs alone", 'input\n(()\n\n""\n)()())\n'],
  ])("is read with %s", async (_, content) => {
    expect(await casesIn("cases.csv", content)).toEqual(THREE);
  });

  test("is known by its text, whatever its name", async () => {
    expect(await casesIn("cases.txt", '"(()"\t2\n")()())"\t4\n""\t0\n')).toEqual(THREE);
  });

  test.each(["1,000", "1.000", "1 000", "1'000", "1.000,00", "1E+03"])("may write a thousand as %s", async (answer) => {
    expect(await casesIn("a.csv", `${"()".repeat(500)};${answer}`)).toMatchObject([{ expected: 1000 }]);
  });

  test("gives back whatever cases were saved, in any layout", async () => {
    const input = fc.string({ unit: fc.constantFrom("(", ")"), maxLength: 12 });
    const layout = fc.record({
      inputs: fc.array(input, { minLength: 1, maxLength: 8 }),
      order: fc.shuffledSubarray(["id", "input", "expected", "note"], { minLength: 4 }),
      note: fc.string({ unit: fc.constantFrom(...'ab,;"\t\n(2') }),
      delimiter: fc.constantFrom(",", ";", "\t"),
      quoted: fc.boolean(),
    });
    const saved = fc.asyncProperty(layout, async ({ inputs, order, note, ...options }) => {
      const cases = inputs.map(answered);
      const rows = cases.map((each, id) => ({ ...each, id, note }));
      const text = stringify(rows, { ...options, header: true, columns: order });
      expect(await casesIn("a.csv", text)).toEqual(cases.toSorted((a, b) => a.input.length - b.input.length));
    });
    await fc.assert(saved);
  });

  test.each([
    ["Title\n\ninput,expected\n(),2\n\n()((),4", 'a.csv, row 6 says 4, but the answer for "()(()" is 2'],
    ["input,expected\n(a),0\n(),2", 'row 2: stray character "a"'],
    [",NaN\n(),2", 'row 1: the answer must be a whole number, not "NaN"'],
    ["input,expected\n,n/a\n(),2", 'row 2: the answer must be a whole number, not "n/a"'],
    ["(),2\n#N/A,0", 'row 2: stray character "#"'],
    ["abc,0\n(),2", 'row 1: stray character "a"'],
    ["(x,none\n(),2", 'row 1: stray character "x"'],
    ["input,expected\n(),2\nN/A,0", 'row 3: stray character "N"'],
    ["input,expected\n(),\n(),2", "row 2 has no answer in column 2"],
    ["name,input,expected\npair,(),2\nempty,,", /row 3 has no answer.*write 0 if its input is the empty string/],
    ["input,expected\n(),true", 'row 2: the answer must be a whole number, not "true"'],
    ["input,expected\n(),2.5", 'row 2: the answer must be a whole number, not "2.5"'],
    [
      "a,b,c\n((),3,2",
      'row 2: column 2 ("b") or 3 ("c") may hold the answers; give only the right one the heading "expected"',
    ],
    ["((),(),2", "row 1: column 1 or 2 may hold the inputs"],
    ["input,expected,input,expected\n(),2,((),2", 'column 1 ("input") or 3 ("input") may hold the inputs'],
    ["name,input\npair,()", "row 2: no column holds the answers"],
    ["name,age\na,3", "no column holds the inputs"],
    ['input,expected\n(),2\n"((),2\n(),2', "row 3: a quote is never closed"],
    ["input,expected\n\n,\n", "it holds no cases"],
  ])("is refused holding %j", (content, message) => expectRefusal(casesIn("a.csv", content), message));

  test("in a workbook is refused with what to do", () =>
    expectRefusal(casesIn("a.xlsx", "PK"), "save its sheet as CSV"));
});

describe("YAML", () => {
  test.each([
    ["a list under a key", 'tests:\n  - in: "(()"\n    out: 2\n  - {in: ")()())", out: 4}\n  - in: ""\n    out: 0'],
    [
      "bare and block scalars",
      "- input: (()\n  expected: 2\n-\n- input: |\n    )()())\n  expected: |\n    4\n- input:\n  expected: 0",
    ],
    ["CR and unbreakable spaces", "- s:\u00a0(()\r  out: 2\r- [)()()), 4]\r- ['', 0]"],
    ["a document for each case", "s: (()\nwant: 2\n---\ns: )()())\nwant: 4\n---\ns: ''\nwant: 0\n---\n"],
    [
      "cases by name",
      "open: {args: [(()], result: 2}\nstray: {args: {s: )()())}, result: 4}\nempty: {args: [''], result: 0}",
    ],
    ["inputs as keys", "cases:\n  ((): 2\n  )()()): 4\n  '': 0"],
    ["groups", "limits: [1, 2]\nexamples: [[(() , 2]]\nhidden:\n  - name: g\n    cases: [[)()()), 4], ['', 0]]"],
    [
      "unusual names",
      "- {id: 7, text: (() , longest: 2}\n- {id: 8, text: )()()), longest: 4}\n- {id: 9, text: '', longest: 0}",
    ],
    ["merged defaults", "all: &all {points: 1}\ncases: [{<<: *all, s: (() , out: 2}, [)()()), 4], ['', 0]]"],
  ])("is read with %s", async (_, content) => {
    expect(await casesIn("cases.yml", content)).toEqual(THREE);
  });

  const bomb = Array.from({ length: 12 }, (_, i) => `k${i}: &a${i} [${Array(9).fill(i ? `*a${i - 1}` : "x")}]`);
  test.each([
    [
      "tests:\n  - {in: (), out: 2}\n  - in: ()(()\n    out: 4",
      'a.yaml, line 3 says 4, but the answer for "()(()" is 2',
    ],
    ["- {in: (), out: 2}\n- {name: b, in: ()}", "line 2 (b) has no answer"],
    ["- {in: (), out: 2}\n- out: 0", "line 2 has no input string"],
    ["a: {in: (), out: 2}\nb: {in: (x), out: 0}", 'line 2: stray character "x"'],
    ["- in: ()\n  in: (()\n  out: 2", "line 2 is not YAML"],
    ["a: &a [*a]", "nested over 100 deep"],
    [bomb.join("\n"), "alias"],
    ["name: settings", "it holds no cases"],
  ])("is refused in case %#", (content, message) => expectRefusal(casesIn("a.yaml", content), message));
});

describe("JSON", () => {
  const [empty, open, stray] = THREE;
  const inputs = THREE.map(({ input }) => JSON.stringify(input));

  test.each([
    [
      "groups",
      [
        {
          samples: [{ stdin: "(()", stdout: "2\n" }],
          hidden: {
            cases: [
              [[")()())"], 4],
              ["", 0],
            ],
          },
        },
      ],
    ],
    ["a sample beside the cases", [[{ sampleInput: "(()", sampleOutput: 2, checks: THREE }]]],
    ["an explanation after an answer", [[empty, stray, { s: "(()", out: "2\nExplanation: one pair." }]]],
    ["a list of inputs and a list of answers", [{ inputs, outputs: [0, 2, 4] }]],
    ["those lists on two lines", [inputs, [0, 2, 4]]],
  ])("is read with %s", async (_, lines) => {
    expect(await casesIn("a.json", lines.map((line) => JSON.stringify(line)).join("\n"))).toEqual(THREE);
  });

  test("is refused if only some of its groups can be read", () => {
    const text = JSON.stringify({ examples: [open], hidden: [{ stdin: "solve('()')", stdout: 2 }] });
    return expectRefusal(casesIn("a.json", text), 'a.json, "hidden", case 1: stray character "s"');
  });
});

test("a line of input may have its answer on the next", async () => {
  expect(await casesIn("a.txt", 'Input: s = "(()"\nOutput: 2\n\n)()())\n4\n""\n')).toEqual(THREE);
  await expectRefusal(casesIn("a.txt", '"()"\n2\n"(()"\n4\n'), "line 3 says 4");
});

describe("a folder", () => {
  const laidOut = (input, output) =>
    Object.fromEntries(
      THREE.flatMap((each, i) => [
        [input.replace("#", i), `${each.input}\n`],
        [output.replace("#", i), `${each.expected}\r\n`],
      ]),
    );

  test.each([
    ["input/input0#.txt", "output/output0#.txt"],
    ["deep/Inputs/#.txt", "deep/Outputs/#.txt"],
    ["in/easy/case#", "out/easy/case#"],
    ["input/#.in", "output/#.out"],
    ["input/input#.txt", "expected/input#.txt"],
    ["input#.txt", "output#.txt"],
    ["case #/input.txt", "case #/expected_output.txt"],
    ["test_#.input", "test_#.output"],
  ])("pairs %s with %s, zipped too", async (input, output) => {
    const files = { ...laidOut(input, output), "input/README.txt": "Notes", "input/make.py": "", "a.out": "\x7fELF" };
    expect(await casesAt(scratch(files))).toEqual(THREE);
    const zip = zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));
    expect(await casesIn("cases.zip", zip)).toEqual(THREE);
  });

  test("takes expected/ over output/, which a program wrote", async () => {
    expect(await casesAt(scratch({ ...laidOut("input/#", "expected/#"), "output/1": "9" }))).toEqual(THREE);
  });

  test("gathers its tables and YAML, and leaves settings, results and scratch files alone", async () => {
    const cases = { "1.in": "", "1.out": "0", "more.tsv": "(()\t2", "more.yaml": "- [)()()), 4]" };
    const others = {
      "init.yml": "# Such as ()\ntest_cases:\n- {in: 1.in, out: 1.out}",
      "people.csv": "name,age\na (guest),3",
      "results.csv": roundCsv(mixedRound),
      "output.txt": "7",
    };
    expect(await casesAt(scratch({ ...cases, ...others }))).toEqual(THREE);
  });

  test.each([
    [{ "input/9.txt": "()" }, "input/9.txt has no answer"],
    [{ "output/9.txt": "2" }, "output/9.txt has no input"],
    [{ "input/input1.txt": "()" }, "input/1.txt and input/input1.txt claim the same case"],
    [{ "output/1.txt": "4" }, 'input/1.txt with output/1.txt says 4, but the answer for "(()" is 2'],
  ])("is refused with %j", (files, message) =>
    expectRefusal(casesAt(scratch({ ...laidOut("input/#.txt", "output/#.txt"), ...files })), message),
  );
});

describe("text and JSON as other tools write them", () => {
  test.each([
    [
      "a.txt",
      'Example 1:\n\nInput: s = "(()"\nOutput: 2\nExplanation: it is "()".\nInput: s = ")()())"\nOutput: 4\nInput: s = ""\nOutput: 0\n\nConstraints:\n0 <= n',
    ],
    ["a.md", '**Input:** `s = "(()"`\n**Output:** `2`\n> Input: ")()())", Output: 4\n```\nInput:\n""\nOutput:\n0\n```'],
    ["a.txt", '(() 2\n)()())   4\n"" 0\n'],
    ["a.txt", '"(()" -> 2\n)()()) => 4\n"": 0\n'],
    ["pandas.json", '{"input":{"0":"(()","1":")()())","2":""},"expected":{"0":2,"1":4,"2":0}}'],
    [
      "pandas.json",
      '{"id":{"0":1,"1":2,"5":3},"brackets":{"0":"(()","1":")()())","5":""},"longest":{"0":2.0,"1":4.0,"5":0.0}}',
    ],
    ["split.json", '{"columns":["input","expected"],"index":[0,1,2],"data":[["(()",2],[")()())",4],["",0]]}'],
  ])("%s is read: %#", async (name, content) => {
    expect(await casesIn(name, content)).toEqual(THREE);
  });

  test("pandas' table of one row is one case", async () => {
    expect(await casesIn("a.json", '{"input":{"0":"(()"},"expected":{"0":2}}')).toEqual([answered("(()")]);
  });

  test.each([
    ["a.txt", 'Input: s = "(()"\nOutput: 4', "line 1 says 4"],
    ["a.txt", 'Input: s = "(()"\nOutput: 2\nInptu: s = "()"\nOutput: 2', "line 4 is an answer with no input"],
    ["a.txt", "() 2\n(() 4", "line 2 says 4"],
    ["a.json", '{"input":{"0":"(()","1":"()"},"expected":{"0":2,"1":null}}', "case 2"],
  ])("%s is refused: %#", async (name, content, cause) => {
    await expectRefusal(casesIn(name, content), cause);
  });
});
