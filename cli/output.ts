import picocolors from "picocolors";
import { printable, printableJson, printableLine } from "../judge/text/printable.js";
import { withFlags } from "../judge/text/settings.js";

export const EXIT = { ok: 0, rejected: 1, error: 2 } as const;

export function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== "dumb";
}

export const colors = picocolors.createColors(isTerminal(process.stdout) && !process.env.NO_COLOR);

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

/** Waits for the reader, so that text of any length takes little memory. False once the reader has gone. */
export function printPiece(piece: string | Uint8Array): Promise<boolean> {
  return new Promise((resolve) => process.stdout.write(piece, (error) => resolve(!error)));
}

export function printJson(value: unknown): void {
  print(printableJson(value));
}

export function printError(message: string): void {
  process.stderr.write(`lbs: ${withFlags(printable(message))}\n`);
}

export function printWarning(message: string): void {
  printError(`warning: ${printableLine(message)}`);
}
