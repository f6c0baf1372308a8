import { expect, test } from "vitest";
import { readUploads } from "../../../judge/folders/read-uploads.js";

const bytes = Buffer.from("def longestValidParentheses(s):\n    return 0\n");
const many = (count, pathOf) => Array.from({ length: count }, (_, i) => ({ path: pathOf(i), bytes }));

test("one person's many skipped files are one line", async () => {
  const { passedOver } = await readUploads([
    ...["r/c-one/a.py", "r/c-two/b.py", "r/c-two/notes.pdf"].map((path) => ({ path, bytes })),
    ...many(300, (i) => `r/c-one/${i}.png`),
  ]);
  expect(passedOver).toMatchObject([
    { candidate: "c-one", reason: "it is no source file (and 299 more like it)" },
    { candidate: "c-two", reason: "it is no source file" },
  ]);
});

test("thousands of stray files are not thousands of people, and a student keeps their line", async () => {
  const { passedOver } = await readUploads([
    ...many(2000, (i) => `r/picture${i}.png`),
    { path: "r/cone_4711_9001_answer.pdf", bytes },
  ]);
  expect(passedOver.map(({ candidate, reason }) => [candidate, reason])).toEqual([
    ["cone", "it is no source file"],
    [undefined, "it is no source file (and 1,999 more like it)"],
  ]);
});
