import type { Code, InterviewView, RunView } from "../../../client/interview-views.js";
import { MAX_RUN_INPUTS } from "../../../judge/interviews/limits.js";
import { cell } from "../cell.js";
import { failureText, isRefusal } from "../failure.js";
import { api } from "./api.js";
import { typedInputs } from "./kept-work.js";
import { ownInputs } from "./own-inputs.js";
import { afterRefresh, refresh, session } from "./session.js";

const FIRST_POLL_MS = 250;
const LONGEST_POLL_MS = 1500;

export interface Running {
  /** Present while a run is under way. */
  readonly phase?: "sending" | "queued" | "running" | "waking" | "unreachable";
  /** The last that ended. */
  readonly run?: RunView;
  readonly error?: string;
  /** False for a run from before a reload. */
  readonly isAskedFor?: boolean;
}

export const running = cell<Running>({});

async function outcomeOf(id: string): Promise<RunView> {
  for (let pause = FIRST_POLL_MS; ; pause = Math.min(LONGEST_POLL_MS, pause * 1.2)) {
    const run = await api.getRun(id).catch((error) => {
      if (!isRefusal(error) && session.get().view?.status === "started") return undefined;
      throw error;
    });
    if (run?.status === "done") return run;
    running.set({ ...running.get(), phase: run?.waiting ? "waking" : (run?.status ?? "unreachable") });
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

async function show(isAskedFor: boolean, find: () => Promise<string>): Promise<void> {
  if (running.get().phase) return;
  const { run } = running.get();
  running.set({ run, isAskedFor, phase: "sending" });
  try {
    running.set({ isAskedFor, run: await find().then(outcomeOf).catch(afterRefresh) });
  } catch (error) {
    running.set({ run, isAskedFor, error: failureText(error) });
  }
}

/** On the examples, and then on the candidate's own inputs. */
export function startRun(code: Code, { examples = [] }: InterviewView): Promise<void> {
  return show(true, async () => {
    if (code.source.trim() === "") throw new Error("The editor is empty.");
    const own = ownInputs(typedInputs.get(), MAX_RUN_INPUTS - examples.length);
    const id = await api.startRun({ ...code, inputs: [...examples, ...own] });
    // For the count of runs that are left.
    refresh();
    return id;
  });
}

/** After a reload. */
export function resumeRun({ lastRun }: InterviewView): void {
  if (lastRun !== undefined) show(false, async () => lastRun);
}
