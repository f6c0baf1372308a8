import { expect, test } from "vitest";
import { readUploads } from "../../../judge/folders/read-uploads.js";

const CODE = "def longestValidParentheses(s):\n    return 0\n";
const round = (files) =>
  readUploads(Object.entries(files).map(([path, text]) => ({ path: `round/${path}`, bytes: Buffer.from(text) })));

test.for([
  ["Blackboard", "cone7", "Lab_cone7_attempt_2026-03-01-10-52-33_z.py", "Lab_cone7_attempt_2026-03-02-09-00-00_a.py"],
  ["Brightspace", "101", "101-55 - C One - Mar 9, 2026 1022 AM/a.py", "101-55 - C One - Mar 9, 2026 105 PM/a.py"],
  ["Brightspace", "101", "101-55 - C One - Mar 9, 2026 900 PM - a.py", "101-55 - C One - Apr 1, 2026 900 AM - b.py"],
  ["Canvas", "4711", "onec_4711_998_a.py", "onec_LATE_4711_1002_a-1.py"],
])("from %s, the latest attempt counts", async ([, studentId, earlier, later]) => {
  const { entrants, passedOver } = await round({ [earlier]: CODE, [later]: CODE });
  expect(entrants).toMatchObject([{ file: `round/${later}`, studentId, earlierAttempts: [`round/${earlier}`] }]);
  expect(passedOver).toEqual([]);
});

test("two files of one attempt both count, and an empty later attempt undoes nothing", async () => {
  const { entrants, passedOver } = await round({
    "Lab_cone7_attempt_2026-03-01-10-00-00_a.py": CODE,
    "Lab_cone7_attempt_2026-03-01-10-00-00_b.py": CODE,
    "Lab_cone7_attempt_2026-03-02-10-00-00_a.py": "",
  });
  expect(entrants.map(({ candidate }) => candidate)).toEqual(["cone7", "cone7"]);
  expect(passedOver).toMatchObject([{ kind: "refused", candidate: "cone7", studentId: "cone7" }]);
});

test("Gradescope's list gives the student's id", async () => {
  const { entrants } = await round({
    "submission_metadata.yml": "submission_7:\n  :submitters:\n  - :name: C One\n    :sid: '007'\n",
    "submission_7/a.py": CODE,
  });
  expect(entrants).toMatchObject([{ candidate: "C One", studentId: "007" }]);
});

test("a refused or skipped file keeps its candidate's name, and a stray file has none", async () => {
  const { entrants, passedOver } = await round({
    "c-one/solution.py": CODE,
    "c-one/notes.pdf": "x",
    "c-two/solution.py": "",
    "c-three.docx": "x",
    "C Four_88_assignsubmission_file_/answer.pdf": "x",
    "README.md": "x",
    ".DS_Store": "x",
  });
  expect(entrants).toMatchObject([{ candidate: "c-one" }]);
  const names = passedOver.map(({ candidate }) => candidate);
  expect(names).toEqual([undefined, "C Four", "c-one", "c-three", "c-two", undefined]);
});
