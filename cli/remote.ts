import { type Client, createClient, createFunctionClient, ServiceError, type Solver } from "../client/index.js";
import { InputError } from "../judge/errors/input-error.js";

/** The API's own message speaks of a header, which is no help on a command line. */
function explainingToken<A extends unknown[], R>(method: (...args: A) => Promise<R>): (...args: A) => Promise<R> {
  return (...args) =>
    method(...args).catch((error) => {
      if (!(error instanceof ServiceError) || error.status !== 401) throw error;
      throw new InputError(
        `the token is ${process.env.LBS_TOKEN?.trim() ? "wrong" : "missing"}: set LBS_TOKEN to that judge's token`,
      );
    });
}

/** The client for `--remote URL`, with the token from LBS_TOKEN. */
export function connect(url: string): Client {
  const client = createClient({ url, token: process.env.LBS_TOKEN?.trim() });
  return Object.fromEntries(Object.entries(client).map(([name, method]) => [name, explainingToken(method)])) as never;
}

/** The client for `--function NAME`. */
export function connectFunction(name: string): Solver {
  if (name === "") throw new InputError("--function needs a function's name or ARN");
  // On Node 20 the SDK announces, on every run, that later releases of it will need Node 22.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";
  return createFunctionClient({ name });
}
