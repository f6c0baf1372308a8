import { expect, test } from "vitest";
import { senderOf } from "../../../judge/folders/course-tools.js";
import { readUploads } from "../../../judge/folders/read-uploads.js";

const CODE = "def longestValidParentheses(s):\n    return 0\n";
const upload = (files) =>
  readUploads(Object.entries(files).map(([path, text]) => ({ path, bytes: Buffer.from(text) })));
const round = (...paths) => upload(Object.fromEntries(paths.map((path) => [path, CODE])));
const people = (rows) => rows.map(({ candidate, studentId }) => [candidate, studentId]);

test.for([
  ["onec_LATE_4711_1002_Int_Stack-1.java", "Int_Stack.java"],
  ["LATE_anon_aB3xZ_7_a.py", "a.py"],
  ["C Two_18_assignsubmission_file_b.py", "b.py"],
  ["Lab_cone7_attempt_2026-03-01-10-52-33_part-1.py", "part-1.py"],
  ["101-55 - C One - Mar 9, 2026 900 PM - a.py", "a.py"],
  ["c_one@example.org_2_a.py", "a.py"],
  ["onec_4711_1002_project.zip/a.py", undefined],
  ["C One_17_assignsubmission_file_/a.py", undefined],
])("the student's own name for %s is %s", ([file, ownName]) => {
  expect(senderOf(`/${file}`, new Map())).toMatchObject({ ownName });
});

test("Canvas's short ids count in an export, and not in names that only look like one", async () => {
  expect(people((await round("r/aone_7_12_a.py", "r/btwo_LATE_31_9_a.py")).entrants)).toEqual([
    ["aone", "7"],
    ["btwo", "31"],
  ]);
  expect(people((await round("submissions/aone_7_12_a.py")).entrants)).toEqual([["aone", "7"]]);
  const { entrants } = await round("r/lab_3_1_stack.py", "r/lab_3_2_table.py");
  expect(entrants.map(({ studentId }) => studentId)).toEqual([undefined, undefined]);
});

test("Canvas's anonymous names are told apart, and a link keeps its student", async () => {
  const { entrants, passedOver } = await round(
    "r/anon_aB3xZ_901_a.py",
    "r/LATE_anon_Qq7Lm_902_a.py",
    "r/cthree_4711_link.html",
  );
  expect(people(entrants)).toEqual([
    ["anon (aB3xZ)", "aB3xZ"],
    ["anon (Qq7Lm)", "Qq7Lm"],
  ]);
  expect(passedOver).toMatchObject([{ kind: "refused", candidate: "cthree", studentId: "4711" }]);
});

test("Autolab's latest version counts", async () => {
  const [earlier, file] = ["r/c_one@example.org_9_a.py", "r/c_one@example.org_10_a.py"];
  expect((await round(earlier, file)).entrants).toMatchObject([
    { file, studentId: "c_one@example.org", earlierAttempts: [earlier] },
  ]);
});

test("a Gradescope pair is a row for each owner", async () => {
  const { entrants } = await upload({
    "r/submission_metadata.yml":
      "submission_7:\n  :submitters:\n  - :name: C One\n    :sid: '1'\n  - :name: C Two\n    :sid: '2'\n",
    "r/submission_7/a.py": CODE,
  });
  expect(people(entrants)).toEqual([
    ["C One", "1"],
    ["C Two", "2"],
  ]);
});
