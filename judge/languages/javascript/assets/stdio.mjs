// Blocking standard input and output, and a clock, under Node and under Deno.
import fs from "node:fs";
import process from "node:process";

const { readSync, writeSync } = fs;
const pause = new Int32Array(new SharedArrayBuffer(4));

function whenReady(transfer) {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (error.code === "EOF") return 0;
      if (error.code !== "EAGAIN") throw error;
      Atomics.wait(pause, 0, 0, 1);
    }
  }
}

export function readInto(bytes) {
  return whenReady(() => readSync(0, bytes, 0, bytes.length, null));
}

export function writeAll(bytes, descriptor = 1) {
  for (let at = 0; at < bytes.length; ) at += whenReady(() => writeSync(descriptor, bytes, at, bytes.length - at));
  return bytes.length;
}

const now = performance.now.bind(performance);
const cpuUsage = process.cpuUsage.bind(process);

/**
 * A clock in nanoseconds. Between two readings it runs by the lesser of time passed, which counts waiting for a busy
 * processor, and processor time, which counts the engine's helper threads.
 */
export function stopwatch() {
  let last;
  let ns = 0;
  return () => {
    const [{ user, system }, passed] = [cpuUsage(), now() * 1e6];
    // On Windows, processor time moves in ticks of 15.6 ms, which is longer than most calls.
    const reading = { passed, worked: process.platform === "win32" ? passed : (user + system) * 1e3 };
    if (last) ns += Math.min(reading.passed - last.passed, reading.worked - last.worked);
    last = reading;
    return Math.round(ns);
  };
}
