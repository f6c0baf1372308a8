import type { InvokeCommandOutput, LambdaClient } from "@aws-sdk/client-lambda";
import { messageOf } from "../judge/errors/input-error.js";
import { jsonOf, readAnswer, textField } from "./answers.js";
import { readFunctionRefusal } from "./api/function-refusal.js";
import { ServiceError } from "./service-error.js";
import { type AskSolver, solverThrough } from "./solver.js";
import { DEFAULT_RETRIES, DEFAULT_TIMEOUT_MS, type Patience } from "./transport.js";
import type { Solver } from "./views.js";

export interface FunctionOptions extends Patience {
  /** The name or the ARN of the lbsl function, such as "lbs-judge-dev-lbsl". */
  readonly name: string;
  /** Default: the ARN's region, or else the one that the AWS SDK finds. */
  readonly region?: string;
  /** A `LambdaClient` of your own, whose region, time-outs and retries then hold instead. */
  readonly lambda?: { send(command: never): unknown };
}

/** Lambda reports the function's own failure as a success, with `FunctionError` set. */
function functionError(name: string, { Payload }: InvokeCommandOutput): ServiceError {
  const message = textField(jsonOf(Payload), "errorMessage");
  const refusal = readFunctionRefusal(message);
  if (refusal) return new ServiceError(refusal.detail, refusal.status);
  return new ServiceError(`the function ${name} failed: ${message ?? "it gave no reason"}`, 500);
}

/** Calls the lbsl function directly, with the caller's AWS credentials. The SDK loads on the first call. */
export function createFunctionClient(options: FunctionOptions): Solver {
  const { name, timeoutMs = DEFAULT_TIMEOUT_MS, retries = DEFAULT_RETRIES } = options;
  // The SDK is bundled with this package, so the option's type cannot name it.
  let lambda = options.lambda as LambdaClient | undefined;

  async function send(request: object): Promise<InvokeCommandOutput> {
    const sdk = await import("@aws-sdk/client-lambda");
    lambda ??= new sdk.LambdaClient({
      region: options.region ?? /^arn:[^:]+:lambda:([^:]+):/.exec(name)?.[1],
      maxAttempts: retries + 1,
      requestHandler: { connectionTimeout: timeoutMs, requestTimeout: timeoutMs, throwOnRequestTimeout: true },
    });
    return lambda.send(new sdk.InvokeCommand({ FunctionName: name, Payload: JSON.stringify(request) }));
  }

  const invoke: AskSolver = async (route, asked, field) => {
    const request = route === "lbs" ? { ...asked, segment: true } : asked;
    const output = await send(request).catch((cause) => {
      throw new ServiceError(`cannot invoke ${name}: ${messageOf(cause)}`, cause.$metadata?.httpStatusCode, { cause });
    });
    if (output.FunctionError) throw functionError(name, output);
    return readAnswer(field, output.Payload, `the function ${name}`);
  };

  return solverThrough(invoke, options);
}
