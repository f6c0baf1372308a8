import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { createSolver, lbsSpan } from "../../../core/index.js";
import { BLOCK_OCTETS } from "../../../core/tuned/memory.js";
import { createRandom } from "../../../judge/cases/random.js";
import { shapes } from "../../../judge/cases/shapes.js";
import { solveStream } from "../../../judge/solving/solve-stream.js";
import { spillingStore } from "../../../judge/solving/spilling-store.js";
import { decodeText } from "../../../judge/text/decode.js";
import { unwrapPasted } from "../../../judge/text/pasted-input.js";
import { parens } from "../../core/arbitraries.js";

const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text.replace("“", "\x93").replace("”", "\x94"), "latin1"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
  (text) => Buffer.from(Uint32Array.from(`\ufeff${text}`, (character) => character.codePointAt(0)).buffer),
];

/** Through one buffer, as a file is read. */
function* inChunks(bytes, size) {
  const buffer = Buffer.alloc(size);
  for (let at = 0; at < bytes.length; at += size) yield buffer.subarray(0, bytes.copy(buffer, 0, at));
}

const outcome = async (solve) => {
  try {
    return await solve();
  } catch (error) {
    return error.message;
  }
};

test("gives the answer or the error that reading the whole text gives", async () => {
  const wrapping = fc.oneof(
    fc.constantFrom(["", ""], ["\r\n ", "\r\n\x1a"], ['s = "', '";\n'], ["“", "”"], ["Input: s = '", "'"]),
    fc.constantFrom(['"', ""], ["x", ""], ["", "\n()"], ['"', ' ()"'], ["", "é"], ['" ', '"']),
  );
  const body = fc.tuple(parens(9), fc.constantFrom(1, 700)).map(([s, times]) => s.repeat(times));
  const agree = async ([before, after], s, encode, size) => {
    const bytes = encode(before + s + after);
    const expected = await outcome(() => lbsSpan(unwrapPasted(decodeText(bytes).text)));
    expect(await outcome(() => solveStream(inChunks(bytes, size)))).toEqual(expected);
  };
  const sizes = fc.constantFrom(37, 1001, 4097, 70_000);
  await fc.assert(fc.asyncProperty(wrapping, body, fc.constantFrom(...ENCODINGS), sizes, agree), { numRuns: 200 });
  await agree(["“", "”"], "(()", ENCODINGS[5], 1);
});

test("passes over any amount of blank space", async () => {
  const blank = " \n".repeat(400_000);
  expect(await solveStream([blank, '"(()"', blank, ";"])).toEqual({ length: 2, start: 1, end: 3 });
});

test.each([
  ['s = "(()', "x()", '"x" (U+0078) at position 3'],
  ["(()", "\n()", '"\\n" (U+000A) at position 3'],
  ["“(()", "é", '"é" (U+00E9) at position 3'],
  ["", "y\n", '"y" (U+0079) at position 0'],
  ["t = (", "y", '"t" (U+0074) at position 0'],
])("stops reading an endless input that starts %j and goes on %j", async (start, rest, message) => {
  function* endless() {
    yield start;
    for (;;) yield rest.repeat(9999);
  }
  await expect(solveStream(endless())).rejects.toThrow(message);
});

test("a store that spills to a file gives the same segment", () => {
  const s = shapes["biased-open"](300_000, createRandom("spill"));
  const blockStore = spillingStore(2 * BLOCK_OCTETS);
  const solver = createSolver({ blockStore, keepText: true });
  solver.write(s);
  expect(solver.end()).toEqual(lbsSpan(s));
  expect(Buffer.concat([...solver.slice(0, s.length)]).toString() === s).toBe(true);
  blockStore.close();
});

test("says what to do when there is nowhere to spill to", () => {
  vi.stubEnv("TMPDIR", "/no/such/folder");
  expect(() => spillingStore(0).put(0, new Uint8Array(BLOCK_OCTETS))).toThrow(/no such file or folder; set TMPDIR/);
  vi.unstubAllEnvs();
});
