/** The caller's mistake, such as a bad option or an unreadable file. Its message is written for them. */
export class InputError extends Error {
  override readonly name: string = "InputError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
