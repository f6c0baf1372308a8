// How the lbsl function refuses a direct Invoke, which has no HTTP status. It imports nothing: the function bundles it.

const TYPE = "Refused";

/** Lambda passes on the error's name as `errorType`. The message starts with the status too, for callers in a shell. */
export function functionRefusal(status: number, detail: string): Error {
  return Object.assign(new Error(`[${status}] ${detail}`), { name: `${TYPE}${status}` });
}

/** Undefined if the function failed in any other way. */
export function readFunctionRefusal(type = "", message = ""): { status: number; detail: string } | undefined {
  if (!type.startsWith(TYPE)) return undefined;
  const status = Number(type.slice(TYPE.length));
  return { status, detail: message.slice(functionRefusal(status, "").message.length) };
}
