// The harness's side of the protocol, which is in docs/architecture.md.
import { Buffer } from "node:buffer";
import process from "node:process";
import { inspect } from "node:util";
import { readInto, writeAll } from "./stdio.mjs";

// Taken before the submission can replace it.
export const exit = process.exit.bind(process);

/** It is used again and again, so that reading leaves no garbage for the submission's time or for the meter. */
let buffer = Buffer.allocUnsafe(1 << 16);
let unread = buffer.subarray(0, 0);

export function readLine() {
  let end = unread.indexOf(10);
  while (end < 0) {
    if (unread.length === buffer.length) buffer = Buffer.allocUnsafe(2 * buffer.length);
    const kept = unread.copy(buffer);
    const count = readInto(buffer.subarray(kept));
    if (count === 0) return undefined;
    unread = buffer.subarray(0, kept + count);
    end = unread.indexOf(10, kept);
  }
  // Decoding gives a flat string, so none is flattened on the submission's time.
  const line = unread.toString("utf8", 0, end);
  unread = unread.subarray(end + 1);
  return line;
}

const nonce = readLine();
export const job = JSON.parse(readLine());

let printed = "";
function flush() {
  const text = printed;
  printed = "";
  writeAll(Buffer.from(text));
}

export function print(text) {
  // Text that waits here is not the call's space.
  if (job.measuresSpace) return;
  printed += text;
  if (job.program || printed.length > 1 << 16) flush();
}

export function reply(tag, payload = "") {
  printed += `${nonce}${tag} ${payload}\n`;
  flush();
}

export const oneLine = (text) => text.slice(0, 1000).replaceAll("\n", "\v");

function describe(error) {
  const line = /[ (]solution\.js:(\d+)/.exec(error?.stack)?.[1] ?? 0;
  const [, other, otherLine] = /[ (](?:solution\.js|project\/(.+?)):(\d+)/.exec(error?.stack) ?? [];
  const message = typeof error?.message === "string" ? `${error.name}: ${error.message}` : `threw ${inspect(error)}`;
  return `${line} ${oneLine(message)}${other ? ` (${other}, line ${otherLine})` : ""}`;
}

export const skipped = (error) => reply("N", describe(error));

export function fail(error) {
  reply(error?.lbsNotSent ? "F" : "E", describe(error));
  // Stays until the host has looked at it.
  while (readLine() !== undefined);
  exit(1);
}
