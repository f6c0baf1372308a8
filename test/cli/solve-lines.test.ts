import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { handler } from "../../handlers/lbsl.js";
import { readLines } from "../../judge/solving/read-lines.js";
import { solveStream } from "../../judge/solving/solve-stream.js";
import { mockLambda } from "../handlers/mock-lambda.js";
import { SLOW } from "../tiers.js";
import { LBS, lbs } from "./lbs.js";

/** The lines of `bytes` when they arrive in chunks of `size`. A long line is given as its answer. */
async function linesOf(bytes, size) {
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  const seen = [];
  await readLines(chunks(), {
    longestBytes: 20,
    onLines: async (strings) => seen.push(...strings) >= 0,
    onLongLine: async (pieces) => seen.push((await solveStream(pieces)).length),
  });
  return seen;
}

test.each([
  ["", []],
  ["\n", [""]],
  ["()\n\n)(", ["()", "", ")("]],
  ['\ufeff()\r\n\r\n "(()" \r\n\x1a', ["()", "", "(()"]],
  [Buffer.from("\ufeff()\r\n(\r\n", "utf16le"), ["()", "("]],
  [Buffer.from("\ufeff\n(\n", "utf16le"), ["", "("]],
])("reads the lines of %j, however they are cut into chunks", async (content, lines) => {
  for (const size of [1, 2, 3, 100]) expect(await linesOf(Buffer.from(content), size)).toEqual(lines);
});

test("streams a long line, and goes on after it", async () => {
  const text = `(\n${"()".repeat(5000)}\r\n)\n\n${"(())".repeat(2000)}`;
  for (const size of [1, 7, 1000]) expect(await linesOf(Buffer.from(text), size)).toEqual(["(", 10_000, ")", "", 8000]);
  await expect(linesOf(Buffer.from(`${text}x\n()`), 50)).rejects.toThrow(/^line 5: stray .* position 8000/);
});

test("prints an answer for each line, up to a bad one, here and through a deployment", SLOW, async () => {
  const { url, invocations, stop } = await mockLambda(({ event }) => handler(event));
  onTestFinished(stop);
  const env = { AWS_ENDPOINT_URL_LAMBDA: url };
  for (const where of [[], ["--function", "lbsl"]]) {
    const solve = (input, ...flags) => lbs(["solve", "--lines", ...where, ...flags], { input, env });
    expect(await solve("(()\n\n".repeat(15_000))).toEqual({ code: 0, stdout: "2\n0\n".repeat(15_000), stderr: "" });
    expect((await solve(")()\n(\n", "--segment")).stdout).toBe("()\n\n");
    expect(await solve(")()\n(a\n()\n", "--json")).toEqual({
      code: 2,
      stdout: '{"length":2,"start":1,"end":3}\n',
      stderr: expect.stringContaining('line 2: stray character "a"'),
    });
    const { stdout, stderr } = await solve(`()\n${"()".repeat(3_000_000)}\n`);
    if (where.length === 0) expect(stdout).toBe("2\n6000000\n");
    else expect([stdout, stderr]).toEqual(["2\n", expect.stringContaining("line 2 is over the 5,000,000")]);
  }
  expect(invocations.map(({ event }) => event.inputs.length)).toEqual([20_000, 10_000, 2, 1, 1]);
});

test("answers a line of a pipe before the next is sent", async () => {
  const child = spawn(process.execPath, [LBS, "solve", "--lines"]);
  onTestFinished(() => void child.kill());
  child.stdin.write("(())\n");
  expect(String(await once(child.stdout, "data"))).toBe("4\n");
});
