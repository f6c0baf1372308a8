import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, it, onTestFinished } from "vitest";
import { DEFAULT_LIMITS } from "../../judge/rules/limits.js";
import { listen } from "./listen.js";
import { RIGHT } from "./solutions.js";

it("answers Lambda's runtime API, survives a failed event, and ends when the API fails", async () => {
  const job = { ...RIGHT.javascript, limits: DEFAULT_LIMITS };
  const request = { build: "timed", inputs: [")()())"] };
  const events = [{ action: "dance" }, { action: "run", session: "a", job, request, earlier: 0 }];
  const posted: Record<string, unknown> = {};
  const { port, stop } = await listen(({ method, url = "" }, body, response) => {
    if (method === "POST") {
      posted[url] = JSON.parse(body);
      return response.writeHead(202).end();
    }
    const event = url === "/2018-06-01/runtime/invocation/next" ? events.shift() : undefined;
    const headers = { "Lambda-Runtime-Aws-Request-Id": event?.action ?? "" };
    return response.writeHead(event ? 200 : 500, headers).end(JSON.stringify(event));
  });
  onTestFinished(stop);

  const env = { ...process.env, AWS_LAMBDA_RUNTIME_API: `127.0.0.1:${port}` };
  const child = spawn(process.execPath, ["dist/handlers/runner-image.js"], { env, stdio: "ignore" });
  expect(await once(child, "exit")).toEqual([1, null]);
  expect(posted).toMatchObject({
    "/2018-06-01/runtime/invocation/dance/error": { errorMessage: expect.stringContaining('no known "action"') },
    "/2018-06-01/runtime/invocation/run/response": { answers: [{ value: 4 }] },
  });
});
