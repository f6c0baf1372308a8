// One HTTP call, with a time-out and backoff.
import { jsonOf, textField } from "./answers.js";
import { ServiceError } from "./service-error.js";

/** Just over the time after which API Gateway gives up by itself. */
export const DEFAULT_TIMEOUT_MS = 35_000;
export const DEFAULT_RETRIES = 4;
const FIRST_BACKOFF_MS = 250;
const LONGEST_BACKOFF_MS = 30_000;

export interface Patience {
  /** For each attempt. Default: 35 s. */
  readonly timeoutMs?: number;
  /** Further attempts after a throttle, a server's failure or no answer. Default: 4. */
  readonly retries?: number;
}

export interface Transport {
  /** What sends a request. Default: the global `fetch`. */
  readonly fetch?: (url: URL, init: RequestInit) => Response | Promise<Response>;
}

export interface Answer {
  readonly status: number;
  readonly headers: Headers;
  readonly body: Uint8Array<ArrayBuffer>;
}

export function sleep(ms: number, signal?: AbortSignal | null): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener("abort", abort);
      resolve();
    }, ms);
    signal?.addEventListener("abort", abort, { once: true });
  });
}

async function attempt(url: URL, init: RequestInit, options: Patience & Transport): Promise<Answer | ServiceError> {
  const { timeoutMs = DEFAULT_TIMEOUT_MS, fetch = globalThis.fetch } = options;
  const timeout = AbortSignal.timeout(timeoutMs);
  const signal = init.signal ? AbortSignal.any([init.signal, timeout]) : timeout;
  try {
    // Following a redirect would send the source to an address that the caller never named.
    const response = await fetch(url, { ...init, signal, redirect: "manual" });
    return { status: response.status, headers: response.headers, body: new Uint8Array(await response.arrayBuffer()) };
  } catch (error) {
    init.signal?.throwIfAborted();
    if (timeout.aborted) return new ServiceError(`${url.origin} did not answer within ${timeoutMs / 1000} s`);
    const { cause = error } = error as Error;
    const why = textField(cause, "message") || textField(cause, "code");
    return new ServiceError(`cannot reach ${url.origin}: ${why}`, undefined, { cause });
  }
}

function refusal(url: URL, { status, headers, body }: Answer): ServiceError {
  const problem = jsonOf(body);
  const detail = textField(problem, "detail");
  if (detail !== undefined) return new ServiceError(detail, status, { cause: problem });
  // API Gateway's own refusals have a `message`.
  const said = status < 400 ? `it has moved to ${headers.get("Location")}` : textField(problem, "message");
  return new ServiceError(`${url.origin}${url.pathname} answered ${status}${said ? `: ${said}` : ""}`, status);
}

/** With jitter, so that callers who were refused together do not come back together. */
function backoffMs(retry: number, headers: Headers | undefined): number {
  const asked = 1000 * Number(headers?.get("Retry-After")) || 0;
  return Math.min(LONGEST_BACKOFF_MS, asked + FIRST_BACKOFF_MS * 2 ** retry * (0.5 + Math.random() / 2));
}

export async function call(url: URL, init: RequestInit, options: Patience & Transport): Promise<Answer> {
  const { retries = DEFAULT_RETRIES } = options;
  let mayHaveWorked = false;
  for (let retry = 0; ; retry++) {
    const answer = await attempt(url, init, options);
    const isAnswered = !(answer instanceof ServiceError);
    if (isAnswered && answer.status >= 200 && answer.status < 300) return answer;
    const error = isAnswered ? refusal(url, answer) : answer;
    mayHaveWorked ||= error.mayHaveWorked;
    error.mayHaveWorked = mayHaveWorked;
    if (retry >= retries || !error.isTransient) throw error;
    await sleep(backoffMs(retry, isAnswered ? answer.headers : undefined), init.signal);
  }
}
