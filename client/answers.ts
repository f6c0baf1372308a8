import { ServiceError } from "./service-error.js";

/** Undefined if it is no JSON. */
export function jsonOf(bytes: Uint8Array | undefined): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

/** One text field of a JSON object, if it has it. */
export function textField(value: unknown, name: string): string | undefined {
  const field = (value as Record<string, unknown> | null | undefined)?.[name];
  return typeof field === "string" ? field : undefined;
}

/** `field` is one that the answer always has, which tells this API from something else at the address. */
export function readAnswer<T>(field: keyof T, bytes: Uint8Array | undefined, from: string): T {
  const value = jsonOf(bytes);
  if (typeof value === "object" && value !== null && Object.hasOwn(value, field)) return value as T;
  throw new ServiceError(`${from} did not answer as lbs-judge does: check that it is the right one`, 200);
}
