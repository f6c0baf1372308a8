import type { Checked } from "../../client/api/route.js";
import type { submissionRequest } from "../../client/api/submissions.js";
import type { Receipt } from "../../client/views.js";
import { freshSeed } from "../../judge/cases/random.js";
import type { LanguageId } from "../../judge/languages/catalogue.js";
import { languages } from "../../judge/languages/catalogue.js";
import { newId } from "../../judge/records/id.js";
import { suiteVersionOnSeed } from "../../judge/records/round-version.js";
import type { GradingRecord } from "../../judge/records/store.js";
import { MAX_SOURCE_BYTES } from "../../judge/rules/limits.js";
import type { Submission } from "../../judge/schema/submission.js";
import { shrinkNotebook } from "../../judge/source/notebook.js";
import { checkFiles } from "../../judge/source/other-files.js";
import { tooLarge } from "../../judge/source/read-source.js";
import { taskOf } from "../../judge/tasks/catalogue.js";
import { sha256 } from "../../judge/text/sha256.js";
import { HttpError } from "../http-error.js";
import { FULL_QUEUE_RETRY_SECONDS } from "../limits.js";
import { oneAtATime } from "../one-at-a-time.js";
import type { Service } from "./service.js";

type Sent = Checked<typeof submissionRequest>;
type Request = Sent & { readonly language: LanguageId };

const COMPARED = [
  "language",
  "source",
  "files",
  "candidate",
  "seed",
  "file",
  "entry",
  "allowSlow",
  "suiteVersion",
] as const;

/** The key decides the id, so the store's refusal of a second record is all the bookkeeping there is. */
function idFor(key: string): string {
  return sha256(key).slice(0, newId().length);
}

function withDefaults(request: Request, defaultSeed: string): Submission {
  const { language, candidate = "anonymous", seed = defaultSeed, allowSlow = false } = request;
  const { file = `solution.${languages[language].extensions[0]}` } = request;
  return { ...request, candidate, seed, file, allowSlow };
}

function repeated({ id, status, submission }: GradingRecord, request: Request): Receipt {
  const again = {
    ...withDefaults({ suiteVersion: submission.suiteVersion, ...request }, submission.seed),
    // The grading may have corrected a guess.
    ...(request.languageGuessed && submission.languageGuessed && { language: submission.language }),
  };
  const changed =
    taskOf(again) === taskOf(submission)
      ? COMPARED.find((field) => JSON.stringify(again[field]) !== JSON.stringify(submission[field]))
      : "task";
  if (changed === undefined) return { id, status };
  throw new HttpError(409, `this Idempotency-Key came before with another "${changed}": use a new key`);
}

/** Refuses a request while the queue is full. */
export async function checkRoom({ store, maxUnfinished }: Service): Promise<void> {
  if ((await store.countUnfinished()) < maxUnfinished) return;
  const detail = `the queue is full, at ${maxUnfinished} submissions: send this one again shortly`;
  throw new HttpError(503, detail, {
    members: { reason: "queue_full" },
    headers: { "Retry-After": String(FULL_QUEUE_RETRY_SECONDS) },
  });
}

async function addIfRoom(service: Service, id: string, request: Request): Promise<Receipt> {
  const { store, log } = service;
  // Before the queue is looked at, so that a retry gets its answer even from a full one.
  const earlier = await store.get(id);
  if (earlier !== undefined) return repeated(earlier, request);
  await checkRoom(service);
  const suiteVersion = request.suiteVersion ?? (await suiteVersionOnSeed(store, request.seed));
  const submission = { ...withDefaults(request, freshSeed()), suiteVersion };
  const added = await store.add({ id, createdAt: new Date().toISOString(), status: "queued", submission });
  // Another instance with this key won, or the store's client repeated a write that had worked.
  if (!added) return repeated((await store.get(id)) as GradingRecord, request);
  log("info", "submitted", { id, language: submission.language, bytes: Buffer.byteLength(submission.source) });
  return { id, status: "queued" };
}

async function languageOf(
  { readUploads }: Service,
  sent: Sent,
): Promise<Pick<Request, "language" | "languageGuessed">> {
  const { language, languageGuessed, file = "solution", source } = sent;
  if (language !== undefined) return { language, languageGuessed };
  const { entrants, passedOver } = await readUploads([
    { path: file.replace(/.*[/\\]/, "") || "solution", bytes: Buffer.from(source) },
  ]);
  const [read] = entrants;
  if (read) return { language: read.language as LanguageId, languageGuessed: read.languageGuessed };
  throw new HttpError(400, `"language" is missing, and the file cannot be read without it: ${passedOver[0]?.reason}`);
}

/** Makes the function that takes a submission. That resolves only once the submission is stored. */
export function createIntake(service: Service): (sent: Sent, key: string | undefined) => Promise<Receipt> {
  // Or many requests at once would all find room in the queue.
  const inTurn = oneAtATime();
  return async (sent, key) => {
    const source = shrinkNotebook(sent.source);
    const bytes = Buffer.byteLength(source);
    if (bytes > MAX_SOURCE_BYTES) throw new HttpError(413, `the source is too large: ${tooLarge(bytes)}`);
    checkFiles({ source, files: sent.files });
    const request = { ...sent, source, ...(await languageOf(service, { ...sent, source })) };
    const reason = await service.unavailable(request.language);
    if (reason !== undefined) throw new HttpError(422, `this judge cannot grade ${request.language}: ${reason}`);

    const id = key === undefined ? newId() : idFor(key);
    const receipt = await inTurn(() => addIfRoom(service, id, request));
    if (receipt.status === "queued") await service.dispatch("grading", id);
    return receipt;
  };
}
