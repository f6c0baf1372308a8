import { join, sep } from "node:path";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { readRound } from "../../../judge/folders/read-round.js";
import { readUploads } from "../../../judge/folders/read-uploads.js";
import { scratch } from "../../scratch.js";

const CODE = Buffer.from("def longestValidParentheses(s):\n    return 0\n");
const upload = (files) => readUploads(Object.entries(files).map(([path, bytes]) => ({ path, bytes })));

test("uploads are read as the same files on disk are", async () => {
  const files = {
    "c-one.md": Buffer.from(`Here it is:\n\n\`\`\`python\n${CODE}\`\`\`\n`),
    "c-two.py": Buffer.alloc(300_000, "#"),
    "round/c-three/solution.py": CODE,
    "round/c-three/notes.pdf": CODE,
    "round/.git/config": CODE,
    "late.zip": zipSync({ "c-four.py": CODE, "c-five.py": Buffer.alloc(0) }),
    "broken.zip": CODE,
  };
  const folder = scratch(files);
  const onDisk = await readRound(
    ["c-one.md", "c-two.py", "late.zip", "broken.zip", "round"].map((name) => join(folder, name)),
  );
  const relative = (one) => ({ ...one, file: one.file.slice(folder.length + 1).replaceAll(sep, "/") });
  const uploaded = await upload(files);
  expect(uploaded).toEqual({ entrants: onDisk.entrants.map(relative), passedOver: onDisk.passedOver.map(relative) });
  expect(uploaded.entrants.map(({ candidate }) => candidate)).toEqual(["c-one", "c-four", "c-three"]);
});

test("an upload's path is only a label, and the server's folders name nobody", async () => {
  const { entrants } = await upload({ "../../solution.py": CODE });
  expect(entrants).toMatchObject([{ file: "solution.py", candidate: "solution" }]);
  await expect(upload({ "..": CODE })).rejects.toThrow("no name");
});
