import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout } from "node:timers/promises";
import { getRequestListener } from "@hono/node-server";
import { createMachineRunner } from "../../judge/container/machine-runner.js";
import { InputError, messageOf } from "../../judge/errors/input-error.js";
import { packageVersion } from "../../judge/installation/version.js";
import type { LanguageId } from "../../judge/languages/catalogue.js";
import { languageIds } from "../../judge/languages/catalogue.js";
import { refusalOf } from "../../judge/runners/runner.js";
import { createApp } from "../app/app.js";
import type { Rate } from "../app/throttle.js";
import { hashToken } from "../bearer.js";
import { HttpError } from "../http-error.js";
import { errorFields } from "../log.js";
import { oneAtATime } from "../one-at-a-time.js";
import { allowedNames, DEFAULT_HOST, ownName, type Reach, rememberAddress } from "./address.js";
import { watchArrivals } from "./arrival.js";
import { LocalQueue, type QueueOptions } from "./queue.js";
import { TaskProcess } from "./task-process.js";

/** Room for a whole queue to be filled at once, and then polled. */
const RATE: Rate = { perSecond: 200, burst: 1000 };
const STARTING_MS = 1000;

export interface ServerOptions extends QueueOptions, Reach {
  /** 0 for any that is free. */
  readonly port: number;
  readonly token: string;
  readonly maxUnfinished: number;
}

export interface LocalServer {
  readonly url: string;
  /** Builds and runs a solution in each language on offer, so that no candidate waits for a cache. Gives those that work. */
  warmUp(): Promise<LanguageId[]>;
  close(): Promise<void>;
}

/** A web page can point a name of its own at 127.0.0.1, and then read what this server answers to that name. */
function checkingHost(names: readonly string[], listener: RequestListener): RequestListener {
  const { status, headers, body } = new HttpError(
    403,
    "the Host header must be 127.0.0.1, localhost or the name in --public-url",
  );
  return (request, response) => {
    if (names.includes((request.headers.host ?? "").toLowerCase().replace(/:\d+$/, ""))) listener(request, response);
    else response.writeHead(status, headers).end(body);
  };
}

async function listen(server: Server, { port, host = DEFAULT_HOST }: ServerOptions): Promise<number> {
  try {
    await once(server.listen(port, host), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EADDRNOTAVAIL" || code === "ENOTFOUND" || code === "EAI_AGAIN") {
      throw new InputError(`cannot listen on ${host}: it is not an address of this machine. Choose another --host.`);
    }
    const cause = code === "EADDRINUSE" ? "it is in use" : messageOf(error);
    throw new InputError(`cannot listen on port ${port}: ${cause}. Choose another with --port.`);
  }
}

/** Serves the API and the page, and grades whatever is unfinished in the store. The caller closes the store. */
export async function startServer(options: ServerOptions): Promise<LocalServer> {
  const { store, log, sandbox, token, maxUnfinished, publicUrl } = options;
  const server = createServer();
  const url = `http://${ownName(options)}:${await listen(server, options)}/`;
  const runner = createMachineRunner({ sandbox });
  const queue = new LocalQueue(options);
  const [chores, warming] = [new TaskProcess(), new TaskProcess(sandbox)];
  const inTurn = oneAtATime();
  const app = createApp({
    ...queue.context,
    log,
    version: packageVersion(),
    tokenHash: hashToken(token),
    maxUnfinished,
    rate: RATE,
    unavailable: (language) => refusalOf(runner, language),
    publicUrl: (host) => publicUrl?.href ?? `http://${host}/`,
    readUploads: (uploads) => inTurn(() => chores.run("readUploads", uploads)),
    audit: (tests) => inTurn(() => chores.run("audit", tests)),
    suite: (suite) => inTurn(() => chores.run("suite", suite)),
  });
  const arrivals = watchArrivals();
  const listener = getRequestListener((request) => app.fetch(request, { arrivedAt: arrivals.arrivedAt() }));
  server.on("request", checkingHost(allowedNames(options), listener));
  const remembering = rememberAddress(store, publicUrl?.href ?? url).catch((error) =>
    log("warn", "address not stored", errorFields(error)),
  );
  // Both write, and a locked store must not keep the server from starting.
  await Promise.race([Promise.all([remembering, queue.wake()]), setTimeout(STARTING_MS, undefined, { ref: false })]);
  return {
    url,
    async warmUp() {
      const ready: LanguageId[] = [];
      for (const language of languageIds) {
        const result = await warming.run("warm", language);
        if (result.status === "ok") ready.push(language);
        if (result.status === "failed") log("warn", "language not warmed", { language, reason: result.reason });
      }
      warming.close();
      await queue.prepareRuns(ready);
      return ready;
    },
    close: async () => {
      server.close();
      server.closeAllConnections();
      arrivals.stop();
      chores.close();
      warming.close();
      await Promise.all([remembering, queue.close()]);
    },
  };
}
