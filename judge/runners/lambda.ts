import { InvokeCommand, type InvokeCommandOutput, type LambdaClient } from "@aws-sdk/client-lambda";
import { z } from "zod";
import { messageOf } from "../errors/input-error.js";
import { MB } from "../rules/limits.js";
import { clipped } from "../text/printable.js";
import type { RunnerCall } from "./lambda-call.js";
import { PAUSES_MS, persisting, willPass } from "./lambda-refusals.js";
import { createRemoteRunner } from "./remote.js";
import type { Runner } from "./runner.js";

/** Lambda's own limit on a reply. */
const MAX_REPLY_BYTES = 6 * MB;
/** Lambda replaces an instance that crashed, so one more try tells bad luck from a lasting failure. */
const TRIES = 2;

export interface LambdaRunnerOptions {
  /** It should make one attempt, since a call that is refused is sent again from here. */
  readonly lambda: LambdaClient;
  readonly functionName: string;
  /** Lambda gives no two tenants the same instance. */
  readonly tenant: string;
  /** Ends the call under way, and refuses later ones. */
  readonly signal?: AbortSignal;
  /**
   * Between the sendings of a call that is refused for a reason that will pass, such as a throttle.
   * Until the runner has answered once there is no work to lose, and it may be refused a tenant for minutes. So only the
   * first pause is used until then.
   */
  readonly pausesMs?: readonly number[];
  /** Awaited before each call, since the account's limit on calls is shared with the saving of drafts. */
  readonly beforeCall?: () => Promise<void>;
  /** Told when such a refusal outlasts the pauses. The call still rejects. */
  readonly onBusy?: (error: Error) => void;
}

const failure = z.object({ errorType: z.string().optional(), errorMessage: z.string().optional() });

function jsonOf({ Payload }: InvokeCommandOutput): unknown {
  if (Payload !== undefined && Payload.length > MAX_REPLY_BYTES) throw new Error("the runner's reply was too large");
  try {
    return JSON.parse(new TextDecoder().decode(Payload));
  } catch {
    return undefined;
  }
}

function readReply(output: InvokeCommandOutput): unknown {
  if (output.FunctionError) {
    const { errorType = "no reason given", errorMessage = "" } = failure.safeParse(jsonOf(output)).data ?? {};
    throw new Error(`the runner failed (${clipped(errorType, 100)}): ${clipped(errorMessage, 1000)}`);
  }
  return jsonOf(output);
}

/** Runs one submission in the runner function. Whatever goes wrong there is a rejection, never a Fault. */
export function createLambdaRunner(options: LambdaRunnerOptions): Runner {
  const { lambda, functionName, tenant, signal, onBusy, pausesMs = PAUSES_MS } = options;
  let hasAnswered = false;

  async function send(call: RunnerCall): Promise<InvokeCommandOutput> {
    await options.beforeCall?.();
    const command = new InvokeCommand({ FunctionName: functionName, TenantId: tenant, Payload: JSON.stringify(call) });
    return lambda.send(command, { abortSignal: signal });
  }

  async function ask(call: RunnerCall): Promise<unknown> {
    for (let tries = 1; ; tries++) {
      const pauses = hasAnswered ? pausesMs : pausesMs.slice(0, 1);
      const output = await persisting(() => send(call), pauses, signal).catch((error) => {
        if (signal?.aborted) throw new Error("the grading took longer than the grader may run");
        if (willPass(error)) onBusy?.(error);
        throw new Error(`the runner could not be invoked: ${error.name}: ${messageOf(error)}`);
      });
      hasAnswered = true;
      if (!output.FunctionError || tries === TRIES) return readReply(output);
    }
  }

  // Closing is worth neither a wait nor a second try, since Lambda discards the instance in any case.
  return createRemoteRunner((call) => (call.action === "close" ? send(call) : ask(call)));
}
