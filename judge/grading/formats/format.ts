// How one file takes its input and gives its answer, and a program that hides this from the rest of grading.
import { faultOf } from "../../failures/fault.js";
import type { Answer, Program, RunRequest, RunResult } from "../../runners/runner.js";
import { type Printed, readPrinted } from "../../tasks/printed.js";
import type { AnswerForm, Result, Returned, Task } from "../../tasks/task.js";
import { type InputFormat, line } from "./input-formats.js";

export interface Format {
  readonly input: InputFormat;
  readonly task: Task;
  /** What the answer is taken to be, unless that is the task's usual form. */
  readonly words?: string;
  /** Undefined if a program ended with an error code and printed no answer. */
  read(answer: Answer, input: string): Result | undefined;
}

/** An answer of no known form, which is never right. */
const unread = ({ value }: Answer): Result => ({ value: String(value) });

export const unreadFormat = (task: Task): Format => ({ input: line, task, read: unread });

export function returnedFormat(task: Task, form: AnswerForm<Returned>): Format {
  /** A function may mix forms that cannot be mistaken for each other, such as a pair and null. */
  function read(answer: Answer, input: string): Result {
    for (const one of [form, ...task.returnedForms]) {
      const result = one.read(answer, input);
      if (result) return result;
    }
    return unread(answer);
  }
  return { input: line, task, words: form === task.returnedForms[0] ? undefined : form.words, read };
}

export function printedFormat(task: Task, form: AnswerForm<Printed>, input: InputFormat): Format {
  function read({ printed = "", exitCode }: Answer, given: string): Result | undefined {
    const output = readPrinted(printed);
    const result = form.read(output, given) ?? task.unanswered(output);
    return exitCode && (printed === "" || (typeof result.value !== "number" && !result.given?.text))
      ? undefined
      : result;
  }
  return { input, task, words: form === task.printedForms[0] ? undefined : form.words, read };
}

export const usualFormat = (task: Task): Format => printedFormat(task, task.printedForms[0], line);

export type CheckedAnswer = Answer & Result;

/** A program as grading sees it: a string goes in, and out comes the length that its answer stands for. */
export interface Solver extends Program {
  run(request: RunRequest): Promise<Omit<RunResult, "answers"> & { readonly answers: readonly CheckedAnswer[] }>;
}

export const exitFault = ({ exitCode }: Answer) => faultOf("exited", { subject: String(exitCode) });

export function withFormat(program: Program, format: Format): Solver {
  return {
    ...program,
    async run(request) {
      // Our own solution is a function that gives the length, whatever the task.
      if (request.build === "reference") return program.run(request);
      const inputs = request.inputs.map((input) => format.input.frame(input, input.length));
      const ran = await program.run({ ...request, inputs });
      const answers: CheckedAnswer[] = [];
      for (const [i, answer] of ran.answers.entries()) {
        const result = format.read(answer, request.inputs[i] as string);
        if (result === undefined) return { ...ran, answers, fault: exitFault(answer) };
        answers.push({ ...answer, ...result });
      }
      return { ...ran, answers };
    },
  };
}
