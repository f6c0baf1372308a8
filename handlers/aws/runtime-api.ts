// Lambda's runtime API, for a container image. AWS's own client is a native addon that is compiled on install.
import { once } from "node:events";
import { type IncomingMessage, request } from "node:http";
import { text } from "node:stream/consumers";
import { messageOf } from "../../judge/errors/input-error.js";

interface Exchange {
  readonly status: number;
  readonly requestId: string;
  readonly body: string;
}

/** Not fetch, which gives up after five minutes: the wait for an event has no end. */
async function exchange(address: string, path: string, body?: object): Promise<Exchange> {
  const url = `http://${address}/2018-06-01/runtime/invocation/${path}`;
  const sent = request(url, { method: body ? "POST" : "GET", agent: false }).end(body && JSON.stringify(body));
  const [answer] = (await once(sent, "response")) as [IncomingMessage];
  const requestId = String(answer.headers["lambda-runtime-aws-request-id"]);
  return { status: answer.statusCode ?? 0, requestId, body: await text(answer) };
}

/** Answers one event after another. It rejects if Lambda's side fails, and the process should then end. */
export async function serveInvocations<E>(address: string, handler: (event: E) => Promise<object>): Promise<never> {
  for (;;) {
    const { status, requestId, body } = await exchange(address, "next");
    if (status !== 200) throw new Error(`the runtime API answered ${status}`);
    // Lambda itself fails an invocation whose reply it refuses as too large.
    await handler(JSON.parse(body)).then(
      (reply) => exchange(address, `${requestId}/response`, reply),
      (error) => exchange(address, `${requestId}/error`, { errorType: error.name, errorMessage: messageOf(error) }),
    );
  }
}
