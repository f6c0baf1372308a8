import { Readable } from "node:stream";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createSolver, lbsl, lbslStream, lbsSpanStream } from "../../core/index.js";
import { BLOCK } from "../../core/tuned/memory.js";
import { memoryStore } from "../../core/tuned/stream.js";
import { createRandom } from "../../judge/cases/random.js";
import { shapes } from "../../judge/cases/shapes.js";
import { SLOW } from "../tiers.js";
import { expectedSpan, runs, shaped } from "./inputs.js";

const cuts = fc.array(fc.tuple(fc.oneof(fc.nat(70), fc.nat(3 * BLOCK), fc.constant(BLOCK)), fc.boolean()));

const agreesOn = (numRuns) => () => {
  const agree = (s, sizes, keepText) => {
    const solver = createSolver({ keepText });
    for (const [size, asBytes] of [...sizes, [s.length, true]]) {
      const piece = s.slice(solver.size, solver.size + size);
      solver.write(asBytes ? Buffer.from(piece) : piece);
      lbsl(")(".repeat(2000));
    }
    const span = solver.end();
    expect(span).toEqual(expectedSpan(s));
    if (!keepText) return;
    expect(Buffer.concat([...solver.slice(span.start, span.end)]).toString() === s.slice(span.start, span.end)).toBe(
      true,
    );
  };
  fc.assert(fc.property(fc.oneof(shaped, runs), cuts, fc.boolean(), agree), { numRuns });
};

test("equals the linear form however the input is cut, with other work in between", agreesOn(80));
test("and on many more", SLOW, agreesOn(1000));

test("takes arrays and streams, and nothing at all", async () => {
  expect(await lbsSpanStream([")(", Buffer.from(")("), "", "))"])).toEqual({ length: 4, start: 1, end: 5 });
  expect(await lbslStream(Readable.from(["((", ")"]))).toBe(2);
  expect(await lbsSpanStream([])).toEqual({ length: 0, start: 0, end: 0 });
});

test.each(["\n", "é", "😀", "\ufeff"])("names a stray %j by its place in the whole input", async (character) => {
  const text = `${")".repeat(BLOCK - 4)}${character}()`;
  for (const chunk of [text, Buffer.from(text)]) {
    await expect(lbslStream(["(((", chunk])).rejects.toMatchObject({ character, position: BLOCK - 1 });
  }
});

test("refuses what is no chunk, and input after the end", async () => {
  await expect(lbslStream(Buffer.from("()"))).rejects.toThrow("expected a string or a Uint8Array, but got number");
  const solver = createSolver();
  solver.end();
  expect(() => solver.write("(")).toThrow("has ended");
  expect(() => [...solver.slice(0, 0)]).toThrow("keepText");
});

test.each(["blockStore", "shelf"])("puts few blocks of a fair coin's input in the %s", (option) => {
  const blockStore = memoryStore();
  const slots = new Set();
  const put = (slot, block) => slots.add(slot) && blockStore.put(slot, block);
  const solver = createSolver({ [option]: { ...blockStore, put } });
  solver.write(shapes["fair-coin"](200 * BLOCK, createRandom("shelf")));
  expect(slots.size).toBeGreaterThan(0);
  expect(slots.size).toBeLessThan(50);
});

test("counts depths, gaps and positions past 32 bits", SLOW, () => {
  const MEBI = 2 ** 20;
  const solved = (...parts) => {
    // Each block that these inputs leave open is one of a few, which spares the store half a gigabyte.
    const blocks = [];
    const put = (slot, block) => {
      const before = blocks[slot - 1];
      blocks[slot] = before?.equals(block) ? before : Buffer.from(block);
    };
    const solver = createSolver({ blockStore: { put, get: (slot) => blocks[slot] } });
    for (const [pattern, length] of parts) {
      const chunk = Buffer.alloc(MEBI, pattern);
      for (let left = length; left > 0; left -= MEBI) solver.write(chunk.subarray(0, left));
    }
    return solver.end();
  };
  const n = 2 ** 32 + 10;
  expect(solved([")", 3], ["()", n], [")", 1], ["()", 100])).toEqual({ length: n, start: 3, end: n + 3 });
  expect(solved(["(", n], [")", n / 2])).toEqual({ length: n, start: n / 2, end: 1.5 * n });
});
