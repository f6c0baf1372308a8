// The api function: every route but /lbsl and /lbs, and the scheduled sweep.

import { InvokeCommand } from "@aws-sdk/client-lambda";
import type { LambdaEvent } from "hono/aws-lambda";
import { readUploads } from "../judge/round/read-uploads.js";
import { downloadSuite } from "../judge/suites/download.js";
import { createApp } from "./app/app.js";
import type { Service } from "./app/service.js";
import { connectLambda, connectStore } from "./aws/clients.js";
import { behindGateway } from "./aws/gateway.js";
import { EVENT_FIELDS } from "./aws/grader-event.js";
import { isEmulated, lacksEndpoint, setting } from "./aws/settings.js";
import { poolSizeOf } from "./aws/slots.js";
import { sweep } from "./aws/sweep.js";
import { MAX_UNFINISHED } from "./limits.js";
import { createLog, errorFields } from "./log.js";

/** Of the function's 29 s, for migrating older records in each sweep. */
const FILING_MS = 15_000;

const lambda = connectLambda();
const grader = setting("LBS_GRADER");
const languages = setting("LBS_LANGUAGES").split(",");

const store = connectStore();

const log = createLog(process.stdout);

async function tellGrader(event: object): Promise<void> {
  await lambda.send(
    new InvokeCommand({ FunctionName: grader, InvocationType: "Event", Payload: JSON.stringify(event) }),
  );
}

/** An open page asks every few seconds, and Lambda keeps an idle instance for some minutes. */
const WAKE_EVERY_MS = 5 * 60_000;
let woken = { since: 0, invites: new Set<string>() };

async function wakeRunner(invite: string): Promise<void> {
  if (Date.now() - woken.since > WAKE_EVERY_MS) woken = { since: Date.now(), invites: new Set() };
  if (woken.invites.has(invite)) return;
  woken.invites.add(invite);
  await tellGrader({ wake: invite }).catch((error) => log("warn", "runner not woken", errorFields(error)));
}

const service: Service = {
  store,
  log,
  version: setting("LBS_VERSION"),
  tokenHash: process.env.LBS_TOKEN_SHA256,
  maxUnfinished: MAX_UNFINISHED,
  unavailable: async (language) =>
    languages.includes(language)
      ? undefined
      : `it grades ${languages.join(", ")}. Deploy it with the runnerImage parameter for the rest`,
  dispatch: (kind, id) => tellGrader({ [EVENT_FIELDS[kind]]: id }),
  wakeRunner,
  publicUrl: (host) => `${isEmulated() ? "http" : "https"}://${host}/`,
  suite: downloadSuite,
  readUploads,
};

const respond = behindGateway(createApp(service));
const poolSize = poolSizeOf(lambda);

export async function handler(event: LambdaEvent | { sweep: true }): Promise<unknown> {
  if (!("sweep" in event)) return respond(event);
  if (lacksEndpoint("DYNAMODB")) return undefined;
  await sweep(service, await poolSize());
  const until = Date.now() + FILING_MS;
  return store.catchUp(() => Date.now() < until);
}
