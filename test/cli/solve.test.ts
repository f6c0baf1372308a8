import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../scratch.js";
import { firstQuick, SLOW } from "../tiers.js";
import { lbs } from "./lbs.js";

const S = ")()())(()";
const printed = (stdout) => ({ code: 0, stdout, stderr: "" });
const solveFile = (content, ...flags) => lbs(["solve", "--file", join(scratch({ s: content }), "s"), ...flags]);
const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);

test("takes the string from an argument, from standard input or from a file", async () => {
  expect(await lbs(["solve", S])).toEqual(printed("4\n"));
  for (const args of [[], ["-"], ["--file", "-"]]) {
    expect(await lbs(["solve", ...args], { input: `${S}\n` })).toEqual(printed("4\n"));
  }
  expect(await solveFile(S)).toEqual(printed("4\n"));
});

test("the empty string is an input like any other", SLOW, async () => {
  expect(await lbs(["solve", ""], { input: "()" })).toEqual(printed("0\n"));
  expect(await lbs(["solve", '""', "--segment"])).toEqual(printed("\n"));
  expect(await solveFile("", "--json")).toEqual(printed('{"length":0,"start":0,"end":0}\n'));
});

test("--segment and --json give the leftmost of the longest", SLOW, async () => {
  const tie = ")(()))()()";
  expect(await lbs(["solve", tie, "--segment"])).toEqual(printed("(())\n"));
  expect(await lbs(["solve", tie, "--json"])).toEqual(printed('{"length":4,"start":1,"end":5}\n'));
  const both = await lbs(["solve", tie, "--json", "--segment"]);
  expect(JSON.parse(both.stdout)).toEqual({ length: 4, start: 1, end: 5, segment: "(())" });
});

firstQuick([
  ["CRLF and blank lines", `\r\n${S}  \r\n\r\n`],
  ["a byte-order mark", `\ufeff${S}\n`],
  ["Ctrl-Z", `${S}\r\n\x1a`],
  ["UTF-16", utf16(`\ufeff${S}\r\n`)],
  ["big-endian UTF-16", utf16(`\ufeff${S}\r\n`).swap16()],
  ["UTF-16 with no mark", utf16(S)],
  ["UTF-32", utf32(`\ufeff${S}\n`)],
  ["double quotes", `"${S}"\n`],
  ["single quotes", `'${S}'`],
  ["curly quotes", `“${S}”`],
  ["curly quotes in Windows-1252", Buffer.from(`\x93${S}\x94`, "latin1")],
  ["an assignment", `s = "${S}"\n`],
  ["a line of a statement", `Input: s = "${S}"`],
  ["a line of a program", `const s = '${S}';\n`],
])("reads a file with %s, and counts positions from the string's start", async ([_, content]) => {
  expect(await solveFile(content, "--json")).toEqual(printed('{"length":4,"start":1,"end":5}\n'));
});

test("answers ten million nested characters, and prints them whole", SLOW, async () => {
  const nest = "(".repeat(5e6) + ")".repeat(5e6);
  expect(await solveFile(`(${nest}\n`)).toEqual(printed("10000000\n"));
  const { stdout } = await lbs(["solve", "--segment"], { input: `)${nest}` });
  expect(stdout === `${nest}\n`).toBe(true);
});

firstQuick([
  [["(a)"], 'stray character "a" (U+0061) at position 1'],
  [["( )", "--json"], 'stray character " " (U+0020) at position 1'],
  [["()\n()"], 'stray character "\\n" (U+000A) at position 2'],
  [["（）"], "(U+FF08) at position 0"],
  [["(\x1b[2J"], "stray character U+001B at position 1"],
  [['"()'], "(U+0022) at position 0"],
  [["()", "--file", "s.txt"], "give a string or --file, not both"],
  [["--file", "gone.txt"], "cannot read gone.txt: there is no such file or folder"],
  [["--file", "."], "cannot read .: it is a folder"],
  [["()", "()"], "too many arguments"],
])("refuses %j with exit code 2", async ([args, message]) => {
  const result = await lbs(["solve", ...args], { cwd: scratch() });
  expect(result).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
});
