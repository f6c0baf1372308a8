// Chooses, for each language, between this machine's own sandboxes and a container.
import type { LanguageId } from "../languages/catalogue.js";
import { createLocalRunner, type LocalRunnerOptions } from "../runners/local.js";
import { type Availability, notOpened, type Opened, type Reserved, type Runner } from "../runners/runner.js";
import { reserving } from "./reserving.js";

interface Choice {
  readonly availability: Availability;
  /** Unless it is refused, or runs on the machine itself. */
  readonly container?: Required<Runner>;
  readonly notes?: readonly string[];
}

function withNotes(opened: Opened, added: readonly string[] = []): Opened {
  if (opened.status === "failed")
    return { ...opened, setup: { ...opened.setup, notes: [...added, ...opened.setup.notes] } };
  const { info } = opened.program;
  return { ...opened, program: { ...opened.program, info: { ...info, notes: [...added, ...info.notes] } } };
}

/** By default: bubblewrap where it works and has the toolchain, else a container, else the embedded sandbox. */
export function createMachineRunner({ sandbox }: LocalRunnerOptions = {}): Runner {
  if (sandbox !== undefined && sandbox !== "container") return createLocalRunner({ sandbox });
  const local = createLocalRunner();
  let containers: Required<Runner> | undefined;

  async function choose(language: LanguageId): Promise<Choice> {
    const here = sandbox === undefined ? await local.availability(language) : undefined;
    if (here?.available && here.sandbox === "bubblewrap") return { availability: here };
    // Most gradings never get this far, and need not load it.
    const { createContainerRunner } = await import("./runner.js");
    containers ??= createContainerRunner();
    const there = await containers.availability(language);
    if (there.available) return { availability: there, container: containers };
    if (here?.available) {
      const notes = there.code === "image_outdated" ? [`It did not run in a container: ${there.reason}.`] : [];
      return { availability: here, notes };
    }
    const reason = here
      ? `${here.reason.replace(/\.$/, "")}. A container could grade it, but ${there.reason}.`
      : `no container can be used: ${there.reason}.`;
    return { availability: { available: false, reason } };
  }

  const availability = async (language: LanguageId): Promise<Availability> => (await choose(language)).availability;

  function reserve(): Reserved {
    // One submission is never moved from one sandbox to another.
    let chosen: Promise<Choice & { readonly reserved?: Reserved }> | undefined;
    return {
      availability,
      async open(job) {
        chosen ??= choose(job.language).then((choice) => ({ ...choice, reserved: choice.container?.reserve() }));
        const { availability, reserved, notes } = await chosen;
        if (availability.available) return withNotes(await (reserved ?? local).open(job), notes);
        return notOpened(availability.reason);
      },
      release: () => void chosen?.then(({ reserved }) => reserved?.release()).catch(() => {}),
    };
  }

  return reserving(availability, reserve);
}
