// A direct Invoke has no HTTP status, so the lbsl function puts one before its refusal, as in "[400] …". The error's
// type would not do: emulators replace it. This file imports nothing, since the function bundles it.

export function functionRefusal(status: number, detail: string): Error {
  return new Error(`[${status}] ${detail}`);
}

/** Undefined if the function failed in any other way. */
export function readFunctionRefusal(message = ""): { status: number; detail: string } | undefined {
  const [, status, detail] = /^\[(4\d\d)\] (.*)/s.exec(message) ?? [];
  return detail === undefined ? undefined : { status: Number(status), detail };
}
