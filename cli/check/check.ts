import { isDeepStrictEqual } from "node:util";
import { ServiceError } from "../../client/service-error.js";
import { clipped } from "../../judge/text/printable.js";
/** One thing that a working deployment does. */
export interface Check {
  readonly name: string;
  /** What to do if it fails. */
  readonly advice: string;
  /** Rejects with what is wrong. It may give `note` something that the user should know even so. */
  run(note: (text: string) => void): Promise<unknown>;
}

export function expectSame(what: string, actual: unknown, expected: unknown): void {
  const [got, wanted] = [actual, expected].map((value) => clipped(JSON.stringify(value) ?? "nothing", 120));
  if (!isDeepStrictEqual(actual, expected)) throw new Error(`${what} is ${got}, and should be ${wanted}`);
}

export async function expectRefused(what: string, asked: Promise<unknown>, status: number): Promise<void> {
  const actual = await asked.then(
    () => "a success",
    (error) => (error instanceof ServiceError && error.status) || Promise.reject(error),
  );
  expectSame(`the answer to ${what}`, actual, status);
}
