import { spawn } from "node:child_process";
import { once } from "node:events";
import { listen } from "../handlers/listen.js";
import { copyProject, SERVERLESS } from "./project.js";

/** Runs the stack under serverless-offline. `http` is the gateway's address, and `invoke` Lambda's. */
export async function startOffline(variables, parameters = []) {
  const [http, invoke] = await Promise.all([listen(() => {}), listen(() => {})]);
  // They only held two free ports.
  await Promise.all([http.stop(), invoke.stop()]);
  const { cwd, remove } = copyProject();
  const ports = ["--httpPort", `${http.port}`, "--lambdaPort", `${invoke.port}`];
  const args = [SERVERLESS, "offline", "start", ...ports, ...parameters.flatMap((one) => ["--param", one])];
  const env = { ...process.env, AWS_ENDPOINT_URL_LAMBDA: invoke.url, ...variables };
  const child = spawn(process.execPath, args, { cwd, env });
  const closed = once(child, "close").then(remove);
  let output = "";
  await new Promise((ready, failed) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        output += chunk;
        if (output.includes("Server ready")) ready();
      });
    }
    closed.then(() => failed(new Error(output)));
  });
  const stop = async () => void (await Promise.all([child.kill("SIGINT"), closed]));
  return { http: http.url, invoke: invoke.url, output: () => output, stop };
}
