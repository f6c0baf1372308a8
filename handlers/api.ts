// The api function: every route but /lbsl and /lbs, and the scheduled sweep.

import { InvokeCommand } from "@aws-sdk/client-lambda";
import type { LambdaEvent } from "hono/aws-lambda";
import { readUploads } from "../judge/folders/read-uploads.js";
import { downloadSuite } from "../judge/suites/download.js";
import { createApp } from "./app/app.js";
import type { Service } from "./app/service.js";
import { capacityOf, quotaFrom, sharesOf } from "./aws/capacity.js";
import { connectLambda, connectStore } from "./aws/clients.js";
import { behindGateway } from "./aws/gateway.js";
import { type Errand, graderEvent } from "./aws/grader-event.js";
import { isEmulated, lacksEndpoint, setting } from "./aws/settings.js";
import { startGrader } from "./aws/slots.js";
import { sweep } from "./aws/sweep.js";
import { MAX_FILE_BYTES, MAX_UNFINISHED } from "./limits.js";
import { createLog, errorFields } from "./log.js";

/** Of the function's 29 s, for migrating older records in each sweep. */
const FILING_MS = 15_000;

const lambda = connectLambda();
const grader = setting("LBS_GRADER");
const languages = setting("LBS_LANGUAGES").split(",");

const store = connectStore();

const log = createLog(process.stdout);

const quota = quotaFrom(lambda);

/** False if every slot is taken. A grader that has one then finds a stored job by itself. */
async function tellGrader(errand: Errand): Promise<boolean> {
  return startGrader(errand, { store, ...sharesOf(await quota()) }, (slot) => {
    const Payload = JSON.stringify(graderEvent(errand, slot));
    return lambda.send(new InvokeCommand({ FunctionName: grader, InvocationType: "Event", Payload }));
  });
}

/** An open page asks every few seconds, and Lambda keeps an idle instance for some minutes. */
const WAKE_EVERY_MS = 5 * 60_000;
let woken = { since: 0, invites: new Set<string>() };

async function wakeRunner(invite: string): Promise<void> {
  if (Date.now() - woken.since > WAKE_EVERY_MS) woken = { since: Date.now(), invites: new Set() };
  if (woken.invites.has(invite)) return;
  woken.invites.add(invite);
  try {
    // With no slot free, the page's next look tries again.
    if (!(await tellGrader({ name: "wake", id: invite }))) woken.invites.delete(invite);
  } catch (error) {
    log("warn", "runner not woken", errorFields(error));
  }
}

const service: Service = {
  store,
  log,
  version: setting("LBS_VERSION"),
  tokenHash: process.env.LBS_TOKEN_SHA256,
  maxFileBytes: MAX_FILE_BYTES,
  maxUnfinished: MAX_UNFINISHED,
  unavailable: async (language) =>
    languages.includes(language)
      ? undefined
      : `it grades ${languages.join(", ")}. Deploy it with the runnerImage parameter for the rest`,
  dispatch: async (name, id) => void (await tellGrader({ name, id })),
  capacity: async () => capacityOf(await quota(), Number(setting("LBS_THROTTLE"))),
  wakeRunner,
  publicUrl: (host) => `${isEmulated() ? "http" : "https"}://${host}/`,
  suite: downloadSuite,
  readUploads,
};

const respond = behindGateway(createApp(service));

export async function handler(event: LambdaEvent | { sweep: true }): Promise<unknown> {
  if (!("sweep" in event)) return respond(event);
  if (lacksEndpoint("DYNAMODB")) return undefined;
  await sweep(service, sharesOf(await quota()).slots.run);
  const until = Date.now() + FILING_MS;
  return store.catchUp(() => Date.now() < until);
}
