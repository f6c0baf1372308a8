import { execFileSync } from "node:child_process";
import { readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { gzipSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { MAX_ZIP_ENTRIES } from "../../../judge/folders/limits.js";
import { readRound } from "../../../judge/folders/read-round.js";
import { readUploads } from "../../../judge/folders/read-uploads.js";
import { scratch } from "../../scratch.js";
import { SLOW } from "../../tiers.js";

const CODE = "def longestValidParentheses(s):\n    return 0\n";
const CENTRAL_HEADER = "PK\x01\x02";

function zip(files, options = {}) {
  const entries = Object.entries(files).map(([name, one]) => [name, typeof one === "string" ? strToU8(one) : one]);
  return Buffer.from(zipSync(Object.fromEntries(entries), options));
}

const zipOf = (...names) => zip(Object.fromEntries(names.map((name) => [name, CODE])));

async function read(bytes, inside = "") {
  const folder = scratch({ "round.zip": bytes });
  const root = join(folder, "round.zip");
  const { entrants, passedOver, warnings } = await readRound([join(root, inside)]);
  expect(readdirSync(folder)).toEqual(["round.zip"]);
  return {
    entrants,
    warnings,
    names: entrants.map(({ candidate }) => candidate),
    files: entrants.map(({ file }) => relative(root, file)),
    passedOver: Object.fromEntries(passedOver.map((one) => [relative(root, one.file), `${one.kind}: ${one.reason}`])),
  };
}

test.for([
  ["a folder", ["round/c-one.py", "round/c-two/src/main.py"], ["c-one", "c-two"]],
  ["Windows", ["round\\c-one\\main.py", "round\\c-two\\main.py"], ["c-one", "c-two"]],
  [
    "Canvas",
    ["aone_101_9001_Solution-1.py", "atwo_LATE_102_9002_a.py", "atwo_LATE_102_9003_b.py"],
    ["aone", "atwo", "atwo"],
  ],
  ["Canvas, with namesakes", ["aone_101_9001_a.py", "aone_102_9002_a.py"], ["aone (101)", "aone (102)"]],
  ["Moodle", ["C One_17_assignsubmission_file_/a.py", "C Two_18_assignsubmission_file_b.py"], ["C One", "C Two"]],
  [
    "Moodle, marking blind",
    ["Participant_17_assignsubmission_file/a.py", "Participant_18_assignsubmission_file/a.py"],
    ["Participant (17)", "Participant (18)"],
  ],
  [
    "Blackboard",
    ["Lab_1_cone7_attempt_2026-03-01-10-52-33_a.py", "Lab_1_ctwo8_attempt_2026-03-02-09-00-00_a.py"],
    ["cone7", "ctwo8"],
  ],
  [
    "Brightspace",
    ["101-55 - C One - Mar 1, 2026 1022 PM/a.py", "102-55 - C Two-Three - Mar 2, 2026 900 AM - a.py"],
    ["C One", "C Two-Three"],
  ],
])("the candidates are named in a zip from %s", async ([, files, names]) => {
  expect((await read(zipOf(...files))).names).toEqual(names);
});

test.for([
  ["submission_7:\n  :submitters:\n  - :name: C One\n    :sid: '1'\n  :score: 0.0\n", ["C One", "submission_8"]],
  ["submission_7: [", ["submission_7", "submission_8"]],
])("Gradescope's list gives the names that it has: %#", async ([list, names]) => {
  const files = { "export/submission_7/a.py": CODE, "export/submission_8/a.py": CODE };
  expect((await read(zip({ ...files, "export/submission_metadata.yml": list }))).names).toEqual(names);
});

test("a candidate's own zip is opened, and a path leads back into it", async () => {
  const bytes = zip({ "c-one.zip": zipOf("src/main.py"), "c-two.zip": zipOf("main.py"), "bad.zip": "PK" });
  const { names, files, passedOver } = await read(bytes);
  expect([names, files]).toEqual([
    ["c-one", "c-two"],
    ["c-one.zip/src/main.py", "c-two.zip/main.py"],
  ]);
  expect(passedOver).toEqual({ "bad.zip": expect.stringContaining("refused: the zip is damaged") });
  expect((await read(bytes, files[0])).entrants).toMatchObject([{ candidate: "c-one", source: CODE }]);
  expect((await read(bytes, "gone.py")).passedOver).toEqual({
    "gone.py": "refused: the zip holds no such file or folder",
  });
});

test("names are only labels, links are not followed, and clutter is passed over", async () => {
  const { files, passedOver } = await read(
    zip({
      "../../up.py": CODE,
      "/up.py": CODE,
      "link.py": [strToU8("../own.py"), { os: 3, attrs: (0o120777 << 16) >>> 0 }],
      "__MACOSX/._up.py": "",
      "__MACOSX/._link.py": "",
    }),
  );
  expect(files).toEqual(["up (2).py", "up.py"]);
  expect(Object.keys(passedOver)).toEqual(["__MACOSX", "link.py"]);
});

test.for([
  ["UTF-8 that is not marked", Buffer.from("é"), "cé"],
  ["the code page of DOS", Buffer.from([0x82, 0x82]), "céé"],
])("a name may be in %s", async ([, spelling, name]) => {
  const text = zipOf("cXX.py").toString("latin1").replaceAll("XX", spelling.toString("latin1"));
  expect((await read(Buffer.from(text, "latin1"))).names).toEqual([name]);
});

test.for([
  ["d5c5c8fd", "张三", "Chinese (gbk)"],
  ["c0eecbc4", "李四", "Chinese (gbk)"],
  ["93639286955c", "田中表", "Japanese (shift_jis)"],
  ["b1e8c3b6bcf6", "김철수", "Korean (euc-kr)"],
  ["b3afa46aa4e5", "陳大文", "Chinese (big5)"],
  ["88a2a0ad", "Иван", "Russian (ibm866)"],
  ["4dfc6c6c6572", "Müller", "western (windows-1252)"],
  ["41ffffff", "A%FF%FF%FF", "their bytes"],
])("the legacy name %s is read as %s, with a warning", async ([hex, name, how]) => {
  const spelling = Buffer.from(hex, "hex").toString("latin1");
  const blank = "X".repeat(spelling.length);
  const text = zipOf(`${blank}/a.py`).toString("latin1").replaceAll(blank, spelling);
  const { files, warnings } = await read(Buffer.from(text, "latin1"));
  expect(files).toEqual([join(name, "a.py")]);
  expect(warnings).toEqual([expect.stringContaining(`such as "${name}/a.py"`)]);
  expect(warnings[0]).toContain(how);
});

test("names in UTF-8 get no warning, and those of many archives in one code page get one", async () => {
  expect((await read(zipOf("张三.py"))).warnings).toBeUndefined();
  const legacy = Buffer.from(zipOf("XXXX.py").toString("latin1").replaceAll("XXXX", "\xd5\xc5\xc8\xfd"), "latin1");
  expect((await read(zip({ "a.zip": legacy, "b.zip": legacy }))).warnings).toHaveLength(1);
});

// Other systems allow no such name.
test.runIf(process.platform === "linux")("a file on disk whose name is not UTF-8 is read", async () => {
  const folder = scratch({});
  writeFileSync(Buffer.concat([Buffer.from(folder), Buffer.from("/Jos\xe9.py", "latin1")]), CODE);
  expect((await readRound([folder])).entrants).toMatchObject([{ candidate: "José", source: CODE }]);
  expect((await readRound([folder])).warnings).toEqual([expect.stringContaining('"José.py", were read as western')]);
  for (const name of ["José.py", "Jos\ufffd.py"])
    expect((await readRound([join(folder, name)])).entrants).toMatchObject([{ source: CODE }]);
});

test.for([
  ["a flipped bit", (bytes) => bytes.write("1", bytes.indexOf("return 0") + 7), "fails its checksum"],
  [
    "a password",
    (bytes, header) => bytes.writeUInt16LE(1, header + 8) && bytes.writeUInt32LE(CODE.length + 12, header + 20),
    "has a password",
  ],
  ["another method", (bytes, header) => bytes.writeUInt16LE(14, header + 10), "not packed with Deflate"],
])("a file with %s is refused, and the rest are read", async ([, spoil, reason]) => {
  const bytes = zip({ "a.py": CODE, "b.py": CODE }, { level: 0 });
  spoil(bytes, bytes.indexOf(CENTRAL_HEADER));
  expect(await read(bytes)).toMatchObject({ names: ["b"], passedOver: { "a.py": expect.stringContaining(reason) } });
});

test("a file is never unpacked past the limit, whatever size it claims", async () => {
  const bytes = zip({ "a.py": "#".repeat(300_000) });
  expect((await read(bytes)).passedOver["a.py"]).toContain("over the limit of 256 KB");
  bytes.writeUInt32LE(100, bytes.indexOf(CENTRAL_HEADER) + 24);
  expect((await read(bytes)).passedOver["a.py"]).toContain("the zip is damaged");
});

test("zips go only three deep, and hold only so many files", async () => {
  const nested = zip({ "a.zip": zip({ "b.zip": zip({ "c.zip": zipOf("x.py"), "y.py": CODE }) }) });
  expect(await read(nested)).toMatchObject({
    files: ["a.zip/b.zip/y.py"],
    passedOver: { "a.zip/b.zip/c.zip": expect.stringContaining("within 3 others") },
  });
  const crowded = zipOf("a.py");
  for (const fromEnd of [12, 14]) crowded.writeUInt16LE(MAX_ZIP_ENTRIES + 1, crowded.length - fromEnd);
  expect((await read(crowded)).passedOver[""]).toContain("over 50,000 files");
});

test("all that is unpacked counts toward one limit", SLOW, async () => {
  const bytes = zip({ "a.zip": new Uint8Array(2 ** 21), "b.zip": zipOf("x.py"), "c.py": CODE });
  bytes.writeUInt32LE(2 ** 28 - 10, bytes.indexOf(CENTRAL_HEADER) + 24);
  const { names, passedOver } = await read(bytes);
  expect([names, passedOver]).toEqual([[], { "": expect.stringMatching(/^refused: .*unpacks to over 256 MB/) }]);
});

/** It claims `count` sources of 250,000 bytes each. To read one would show it to be damaged. */
function largeSources(count) {
  const bytes = zipOf(...Array.from({ length: count }, (_, i) => `c${i}.py`));
  for (let at = bytes.indexOf(CENTRAL_HEADER); at >= 0; at = bytes.indexOf(CENTRAL_HEADER, at + 1))
    bytes.writeUInt32LE(250_000, at + 24);
  return bytes;
}

test("an archive with too much source is refused whole and unread, and one student's costs the others nothing", async () => {
  const refusal = expect.stringMatching(/^refused: .*over 32 MB of source/);
  expect((await read(largeSources(1500))).passedOver).toEqual({ "": refusal });
  const { names, passedOver } = await read(zip({ "c-one.zip": largeSources(200), "c-two.py": CODE }));
  expect([names, passedOver]).toEqual([["c-two"], { "c-one.zip": refusal }]);
});

test("the archives of one upload share the limit", async () => {
  const { passedOver } = await readUploads(["a.zip", "b.zip"].map((path) => ({ path, bytes: largeSources(100) })));
  expect(passedOver.filter(({ file }) => file.startsWith("b.zip"))).toMatchObject([
    { file: "b.zip", reason: expect.stringContaining("over 32 MB of source") },
  ]);
});

const LONG_PATH = `${"folder/".repeat(20)}main.py`;

function tarOf(format) {
  const folder = scratch({ [LONG_PATH]: CODE });
  symlinkSync("gone.py", join(folder, "link.py"));
  return execFileSync("tar", ["-c", "-f", "-", `--format=${format}`, "-C", folder, "."]);
}

// The formats are those of GNU tar.
test.runIf(process.platform === "linux").for(["gnu", "pax", "ustar"])("a %s tar in a zip is opened", async (format) => {
  const tar = tarOf(format);
  const bytes = zip({ "c-one.tar.gz": gzipSync(tar), "c-two.tar": tar, "cut.tar": tar.subarray(0, 700) });
  const { names, files, passedOver } = await read(bytes);
  expect([names, files[0]]).toEqual([["c-one", "c-two"], `c-one.tar.gz/${LONG_PATH}`]);
  expect(passedOver).toMatchObject({
    "c-one.tar.gz/link.py": expect.stringContaining("it is a link"),
    "cut.tar": expect.stringContaining("refused: the archive is damaged"),
  });
  expect((await read(bytes, files[0])).entrants).toMatchObject([{ source: CODE }]);
});

test("a .tar.gz that claims too much is refused unread", async () => {
  const bytes = gzipSync(Buffer.alloc(1024));
  bytes.writeUInt32LE(2 ** 30, bytes.length - 4);
  expect(await read(zip({ "c-one.tgz": bytes, "c-two.py": CODE }))).toMatchObject({
    names: ["c-two"],
    passedOver: { "c-one.tgz": expect.stringContaining("over 256 MB") },
  });
});
