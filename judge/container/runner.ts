// Grades in a container of Docker or Podman: a new one for each submission.
import { messageOf } from "../errors/input-error.js";
import type { LanguageId } from "../languages/catalogue.js";
import {
  BUILD_LIMITS,
  DEFAULT_LIMITS,
  MS_PER_ANSWER,
  MS_PER_CHARACTER,
  START_TIME_MS,
  TIME_LIMITS_PER_GROUP,
} from "../rules/limits.js";
import type { RunnerCall } from "../runners/lambda-call.js";
import { createRemoteRunner } from "../runners/remote.js";
import type { Availability, Reserved, Runner } from "../runners/runner.js";
import { containerMemory } from "./confinement.js";
import { Container } from "./container.js";
import { type Engine, findEngine } from "./engine.js";
import { imageName } from "./image.js";
import { reserving } from "./reserving.js";

/** A container that was started to answer a question waits this long to serve the next grading. */
const SPARE_MS = 5000;
/** A server outlasts a stopped engine, so a refusal is remembered only for this long. */
const REFUSAL_MS = 10_000;
/** The supervisor's clocks leave out waiting for a busy processor, and the judge's does not. */
const SLOWEST_MACHINE = 4;

class OutdatedImage extends Error {}

interface Ready {
  readonly engine: Engine;
  readonly image: string;
}

async function findImage(): Promise<Ready> {
  let name: string | undefined;
  const image = (): string => (name ??= imageName());
  const engine = await findEngine(image);
  if ("problem" in engine) {
    const next = engine.isAbsent ? "Install one, and" : "Then, if you have not yet,";
    throw new Error(`${engine.problem}. ${next} run \`lbs image\``);
  }
  if (engine.images.includes(image())) return { engine, image: image() };
  const subject = `the judge's image for ${engine.name}`;
  if (engine.images.length === 0) throw new Error(`${subject} has not been built. Run \`lbs image\``);
  throw new OutdatedImage(`${subject} was built for another version of the judge. Run \`lbs image\` again`);
}

/** The supervisor stops a submission long before this. It is for a container in which the supervisor does not. */
function longestWait(call: RunnerCall): number {
  if (call.action !== "run") return START_TIME_MS + (call.action === "open" ? 16 * BUILD_LIMITS.timeMs : 0);
  const { inputs, timeMs = call.job.limits.timeMs } = call.request;
  const answering = inputs.reduce((sum, { length }) => sum + MS_PER_ANSWER + MS_PER_CHARACTER * length, 0);
  return 3 * START_TIME_MS + SLOWEST_MACHINE * (answering + timeMs * Math.min(inputs.length, TIME_LIMITS_PER_GROUP));
}

const runnerIn = (container: Container): Runner => createRemoteRunner((call) => container.ask(call, longestWait(call)));

export function createContainerRunner(): Required<Runner> {
  const known = new Map<LanguageId, Promise<Availability>>();
  let ready: Promise<Ready> | undefined;
  /** No submission has been in it. */
  let spare: { container: Container; expiry: NodeJS.Timeout } | undefined;
  let questions: Promise<unknown> = Promise.resolve();

  async function take(memoryBytes: number): Promise<Container> {
    const waiting = spare?.container;
    clearTimeout(spare?.expiry);
    spare = undefined;
    if (waiting?.memoryBytes === memoryBytes && !waiting.hasEnded) return waiting;
    waiting?.close();
    ready ??= findImage();
    const { engine, image } = await ready;
    return new Container(engine, image, memoryBytes);
  }

  function forget(): void {
    ready = undefined;
    known.clear();
  }

  async function inquire(language: LanguageId): Promise<Availability> {
    let container: Container | undefined;
    try {
      const asked = await take(containerMemory(DEFAULT_LIMITS));
      container = asked;
      const availability = await runnerIn(asked).availability(language);
      spare = { container, expiry: setTimeout(() => asked.close(), SPARE_MS).unref() };
      return availability;
    } catch (error) {
      container?.close();
      setTimeout(forget, REFUSAL_MS).unref();
      return {
        available: false,
        reason: messageOf(error),
        ...(error instanceof OutdatedImage && { code: "image_outdated" }),
      };
    }
  }

  function availability(language: LanguageId): Promise<Availability> {
    // One after another, so that a single container answers them all.
    const answer = known.get(language) ?? questions.then(() => inquire(language));
    questions = Promise.all([questions, answer]).then(() => {});
    known.set(language, answer);
    return answer;
  }

  function reserve(): Reserved {
    let started: Promise<Container> | undefined;
    return {
      availability,
      async open(job) {
        started ??= take(containerMemory(job.limits));
        try {
          return await runnerIn(await started).open(job);
        } catch (error) {
          // The engine may have stopped, or lost the image.
          forget();
          throw error;
        }
      },
      release: () => void started?.then((container) => container.close()).catch(() => {}),
    };
  }

  return reserving(availability, reserve);
}
