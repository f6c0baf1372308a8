import fc from "fast-check";
import { expect, test } from "vitest";
import { createFrameReader } from "../../../judge/runners/frames.js";

function readAll(makeStream, cuts) {
  const [frames, texts] = [[], []];
  const reader = createFrameReader(
    (frame) => frames.push(frame),
    (bytes) => texts.push(bytes),
  );
  let rest = Buffer.from(makeStream(reader.nonce));
  for (const cut of [...cuts, rest.length]) {
    reader.read(rest.subarray(0, cut));
    rest = rest.subarray(cut);
  }
  reader.end();
  return { frames, text: Buffer.concat(texts).toString() };
}

test("replies and printed text come apart however the stream is cut", () => {
  const printed = fc.oneof(fc.string({ unit: "grapheme" }), fc.constantFrom("~", "A 1 2\n", "\n"));
  const payload = fc.string({ unit: "grapheme" }).filter((text) => !/[\n\v]/.test(text));
  fc.assert(
    fc.property(
      fc.array(fc.tuple(printed, payload)),
      printed,
      fc.array(fc.nat(20), { size: "medium" }),
      (parts, last, cuts) => {
        const { frames, text } = readAll(
          (nonce) => parts.map(([before, said]) => `${before}${nonce}V ${said}\n`).join("") + last,
          cuts,
        );
        expect(frames).toEqual(parts.map(([, said]) => ({ tag: "V", payload: said })));
        expect(text).toBe(parts.map(([before]) => before).join("") + last);
      },
    ),
  );
});

test("a reply that never ends is counted as printed, not held", () => {
  let printed = 0;
  const reader = createFrameReader(expect.unreachable, ({ length }) => {
    printed += length;
  });
  reader.read(Buffer.from(`${reader.nonce}A ${"9".repeat(3_000_000)}`));
  expect(printed).toBeGreaterThan(3_000_000);
});
