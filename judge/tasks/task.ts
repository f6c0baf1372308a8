// A task is what a candidate is asked for. Every task is judged by one measure: its checker turns an answer into the
// length of the balanced segment that the answer stands for, and that is right when it equals the oracle's. So cases,
// growth and scores need not know the task.
import type { Span } from "../../core/tree.js";
import type { Case } from "../cases/case.js";
import type { Printed } from "./printed.js";

/** What a function returned. */
export interface Returned {
  /** An integer as a number; any other value as its language shows it. */
  readonly value: number | string;
  /** The integers and the strings of brackets that it is made of, if it is made of nothing else. */
  readonly leaves?: readonly (number | string)[];
}

/** An answer, checked. */
export interface Result {
  /** The length that it stands for, or else the answer as text. */
  readonly value: number | string;
  /** Where the answer is more than a number. */
  readonly given?: {
    /** For the report. */
    readonly shown: string;
    /** The characters that it gave or pointed at. */
    readonly text: string;
    /** Where they stand in the input, if they do. */
    readonly span?: Pick<Span, "start" | "end">;
  };
}

/** One way to give an answer. It is chosen once, on a few short inputs, and then holds for every case. */
export interface AnswerForm<Reply> {
  /** To follow "Its answer is taken to be". */
  readonly words: string;
  /** Whether the file's source allows it. */
  suits?(source: string): boolean;
  /** Undefined if the reply holds nothing of this form. */
  read(reply: Reply, input: string): Result | undefined;
}

/** A case with what a file made of it. */
export interface Outcome extends Case, Pick<Result, "given"> {
  /** Null for a crash. */
  readonly value: Result["value"] | null;
}

export interface Mistake {
  /** It must be true of every solution that fits on all short cases, however that is written. */
  readonly sentence: string;
  fits(outcome: Outcome): boolean;
  /** It is named only where no more exact mistake fits. */
  readonly isGeneral?: boolean;
  /** Whether a solution with this mistake fails the case. Absent if no choice of inputs decides that. */
  failsOn?(one: Case): boolean;
  /** Where no string of up to 12 characters shows it: an input that does, as words that are each repeated. */
  readonly longInput?: readonly (readonly [word: string, times: number])[];
}

/** Its statement is assets/statement.txt in its folder. */
export interface Task<Id extends string = string> {
  readonly id: Id;
  readonly label: string;
  /** What is asked for, as in "the length". */
  readonly answer: string;
  /** A function of one of these names is the solution, in whatever letter-case style. */
  readonly usualNames: readonly string[];
  /** The declared return type of a solution. An answer that is no integer may be as long as the input. */
  readonly returns: "integer" | "other";
  /** The name of each language's starter file, less its extension. */
  readonly starter: string;
  /** Likeliest first. */
  readonly returnedForms: readonly [AnswerForm<Returned>, ...AnswerForm<Returned>[]];
  readonly printedForms: readonly [AnswerForm<Printed>, ...AnswerForm<Printed>[]];
  /** Places that may hold a right answer by accident, as a debugging line does. Then there is no verdict. */
  readonly doubtfulForms: readonly AnswerForm<Printed>[];
  /** What a program meant, if it printed nothing of the chosen form. */
  unanswered(printed: Printed): Result;
  /** A right answer, for a reader. `span` is a longest balanced segment of the input. */
  show(input: string, span: Pick<Span, "start" | "end">): string;
}
