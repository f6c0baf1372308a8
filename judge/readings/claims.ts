// Which functions of a file have a claim to be its solution, and how each may be called.

import type { FaultCode } from "../failures/codes.js";
import type { Fault } from "../failures/fault.js";
import { type FaultEvidence, faultOf } from "../failures/fault.js";
import type { Callable, Language, Outline, Target } from "../languages/language.js";
import { listed } from "../languages/repair.js";
import { PROGRAM_ENTRY } from "../schema/submission.js";
import { identifiers, lineOf, type SyntaxNode } from "../source/syntax.js";
import { DEFAULT_TASK, isUsualNameFor, otherTasks, type TaskId, taskOf } from "../tasks/catalogue.js";
import type { Task } from "../tasks/task.js";
import { identityOf } from "./repairs/attempts.js";

/** Of the functions that a program calls. */
const MAX_PARTS = 3;

/** One way to run a solution. */
export interface Entry {
  readonly target: Target;
  /** Why it may not be the solution. It is then tried only after some failures, which `isWorthTrying` lists. */
  readonly doubt?: string;
}

/** One solution, with its entries in the order to try them. */
export interface Claim {
  readonly name: string;
  readonly line: number;
  readonly callable?: Callable;
  readonly entries: readonly Entry[];
}

export interface Claims {
  /** All equally strong. */
  readonly claims: readonly Claim[];
  /** How strong: 0 if there are none, and most for the usual name. */
  readonly strength: number;
  /** Other functions that fit as a solution, and that give way to those with the usual name. */
  readonly spares?: readonly Claim[];
  readonly notes: readonly string[];
  /** Why there are none. */
  readonly fault?: Fault;
}

export const entryName = ({ path }: Callable): string => path.join(".");
const ownName = ({ path }: Callable): string => path.at(-1) ?? "";
const LAST_RESORT = "it was called as a last resort";
const OF_OTHER_TYPE = "it was called although it does not return what was asked for";

const hasUsualName = (task: Task, callable: Callable): boolean => isUsualNameFor(task, ownName(callable));
const mayAnswer = (task: Task, { returns }: Callable): boolean => returns === task.returns || returns === "maybe";
const distanceOf = ({ conventions }: Callable): number => Math.min(...conventions.map(({ distance }) => distance));
const described = (callables: readonly Callable[]): string =>
  listed(callables.map((one) => `${entryName(one)} (line ${lineOf(one.node)})`));

function endsWithPath({ path }: Callable, suffix: readonly string[]): boolean {
  return suffix.length <= path.length && suffix.every((name, i) => name === path[path.length - suffix.length + i]);
}

/** Those that take the string most plainly. The others are their helpers. */
function nearest(callables: readonly Callable[]): Callable[] {
  const least = callables.reduce((distance, one) => Math.min(distance, distanceOf(one)), Number.POSITIVE_INFINITY);
  return callables.filter((one) => distanceOf(one) === least);
}

function calledIn(node: SyntaxNode): string[] {
  const { text, startIndex } = node;
  return identifiers(node).flatMap((name) => (text[name.endIndex - startIndex] === "(" ? [name.text] : []));
}

/** The names that functions which work out a value call: those are helpers, however well their types fit. */
function helperNames(task: Task, callables: readonly Callable[]): Set<string> {
  const takesArguments = ({ node }: Callable): boolean => !/^[^(]*\(\s*(self|void)?\s*\)/.test(node.text);
  // A solution to another task may well call the solution to this one.
  const isRival = (one: Callable): boolean => otherTasks(task).some((other) => hasUsualName(other, one));
  const workers = callables.filter((one) => mayAnswer(task, one) && ownName(one) !== "main" && !isRival(one));
  const called = (worker: Callable): string[] =>
    (worker.calls ?? calledIn(worker.node)).filter((name) => name !== ownName(worker));
  return new Set(workers.filter(takesArguments).flatMap(called));
}

function entriesOf(callable: Callable, doubt?: string): Entry[] {
  return callable.conventions.map((convention) => ({ target: { kind: "function", callable, convention }, doubt }));
}

function claimOf(callable: Callable, ...more: Entry[]): Claim {
  const entries = [...entriesOf(callable), ...more];
  return { name: entryName(callable), line: lineOf(callable.node), callable, entries };
}

function refusal(code: FaultCode, evidence: FaultEvidence): Claims {
  return { claims: [], strength: 0, notes: [], fault: faultOf(code, evidence) };
}

/** A function that it calls gets more cases than a program can, but may be only a part of the solution. */
function programClaims(root: SyntaxNode, { callables }: Outline, fitting: readonly Callable[]): Claims {
  const uses = new Map<string, number>();
  for (const { text } of identifiers(root)) uses.set(text, (uses.get(text) ?? 0) + 1);
  // Where a function is a signature and several equations, its own name stands in the file many times.
  const isUsed = (one: Callable): boolean =>
    one.calls
      ? callables.some((other) => other !== one && other.calls?.includes(ownName(one)))
      : (uses.get(ownName(one)) ?? 0) >
        Math.max(1, identifiers(one.node).filter(({ text }) => text === ownName(one)).length);
  const some = fitting.slice(0, 10 * MAX_PARTS);
  const entries: Entry[] = [
    ...some
      .filter(isUsed)
      .slice(0, MAX_PARTS)
      .flatMap((one) => entriesOf(one).slice(0, 1)),
    { target: { kind: "program" } },
    ...some
      .filter((one) => !isUsed(one))
      .slice(0, MAX_PARTS)
      .flatMap((one) => entriesOf(one, LAST_RESORT)),
  ];
  const mains = callables.filter((one) => ownName(one) === "main");
  const claims = mains.map((callable) => ({ name: PROGRAM_ENTRY, line: lineOf(callable.node), callable, entries }));
  const script = { name: PROGRAM_ENTRY, line: (root.firstChild?.startPosition.row ?? 0) + 1, entries };
  return { claims: claims.length > 0 ? claims : [script], strength: 2, notes: [] };
}

function redefinitionNotes(callable: Callable, all: readonly Callable[]): string[] {
  const lines = all.filter((one) => identityOf(one) === identityOf(callable)).map(({ node }) => lineOf(node));
  const name = entryName(callable);
  const note = `${name} is defined on lines ${listed(lines)}; the last was graded. To grade the first alone, give ${name}@${lines[0]} as the function to call.`;
  return lines.length > 1 ? [note] : [];
}

function requested(usable: readonly Callable[], entry: string): Claims {
  const path = entry.split(/\.|::|#/);
  const exact = usable.filter((callable) => entryName(callable) === path.join("."));
  const matches = nearest(exact.length > 0 ? exact : usable.filter((callable) => endsWithPath(callable, path)));
  if (matches.length > 0) return { claims: matches.map((one) => claimOf(one)), strength: 3, notes: [] };
  const choices = usable.length > 0 ? `Those that do: ${described(usable)}.` : "";
  return refusal("no_such_entry", { subject: entry, detail: choices });
}

/** Says just that of a function that gives no answer. */
export function silenceOf({ idioms }: Language, callable: Callable): string {
  const slip = idioms.prints.test(callable.node.text) ? "prints, in place of returning its answer" : "returns nothing";
  return `${described([callable])} ${slip}.`;
}

function nothingToCall(
  language: Language,
  task: Task,
  callables: readonly Callable[],
  usable: readonly Callable[],
): Claims {
  const misfit = callables.find((one) => hasUsualName(task, one));
  const isSilent = ({ conventions, returns }: Callable): boolean =>
    conventions.length > 0 && (returns === "nothing" || returns === "null");
  if (misfit && isSilent(misfit))
    return refusal("returns_nothing", { detail: silenceOf(language, misfit), line: lineOf(misfit.node) });
  const silent = callables.find((one) => isSilent(one) && ownName(one) !== "main");
  const choices = usable.length > 0 ? [`These can be given as the function to call: ${described(usable)}.`] : [];
  if (misfit) {
    const problem = `${described([misfit])} does not take one string and return a value, so the judge cannot call it.`;
    return refusal("cannot_call", { detail: [problem, ...choices].join(" ") });
  }
  const detail = [...(silent ? [silenceOf(language, silent)] : []), ...choices].join(" ");
  return refusal("nothing_to_call", {
    subject: task.id === DEFAULT_TASK ? language.usualEntry.at(-1) : task.usualNames[0],
    detail,
  });
}

export interface Asked {
  readonly task?: TaskId;
  readonly entry?: string;
  /** Whether each definition of a name counts. Otherwise the last replaces the others, as when the file runs. */
  readonly apart: boolean;
}

/** The entry asked for; else the usual name; else a program that reads its input; else each function that fits. */
export function claimsOf(language: Language, root: SyntaxNode, outline: Outline, asked: Asked): Claims {
  const { entry, apart } = asked;
  const task = taskOf(asked);
  const live = new Map(outline.callables.map((one) => [identityOf(one), one]));
  const callables = apart ? outline.callables : [...live.values()];
  const seen = { ...outline, callables };
  const usable = callables.filter(({ conventions, returns }) => conventions.length > 0 && returns !== "nothing");
  if (entry !== undefined) return entry === PROGRAM_ENTRY ? programClaims(root, seen, []) : requested(usable, entry);

  function fittingFor(wanted: Task): Callable[] {
    const helpers = helperNames(wanted, callables);
    return nearest(
      usable.filter((one) => mayAnswer(wanted, one) && ownName(one) !== "main" && !helpers.has(ownName(one))),
    );
  }
  const fitting = fittingFor(task);
  // In a program, a function that prints its answer or gives something else is one step of the work.
  const isWhole = (one: Callable): boolean => !outline.readsInput || mayAnswer(task, one);
  const named = usable.filter((one) => hasUsualName(task, one) && isWhole(one));
  if (named.length > 0) {
    const usual = named.filter((callable) => endsWithPath(callable, language.usualEntry));
    const outermost = usual.filter(({ path }) => path.length === language.usualEntry.length);
    const chosen = nearest([outermost, usual].find(({ length }) => length > 0) ?? named);
    const names = new Set(chosen.map(entryName));
    const others = [...named, ...fitting].filter((one) => !names.has(entryName(one)));
    // What has the usual name may be only one sweep, which the real solution calls once in each direction.
    const callsTwice = ({ node }: Callable): boolean =>
      calledIn(node).filter((name) => isUsualNameFor(task, name)).length > 1;
    const callers = others.filter((one) => !named.includes(one) && callsTwice(one));
    const spares = others.filter((one) => !callers.includes(one));
    const program: Entry[] = outline.readsInput ? [{ target: { kind: "program" }, doubt: LAST_RESORT }] : [];
    const notes =
      spares.length > 0
        ? [`Also in the file, and not graded: ${described(spares)}. To grade another, give it as the function to call.`]
        : [];
    const replaced = apart ? [] : chosen.slice(0, 1).flatMap((one) => redefinitionNotes(one, outline.callables));
    const claims = chosen.map((one) => claimOf(one, ...callers.flatMap((caller) => entriesOf(caller)), ...program));
    return {
      claims,
      spares: [...new Set(spares)].map((one) => claimOf(one)),
      strength: 3,
      notes: [...replaced, ...notes],
    };
  }

  const hasMisfit = callables.some((one) => hasUsualName(task, one));
  if (outline.readsInput) return programClaims(root, seen, hasMisfit ? [] : fitting);
  const ofOtherTasks = hasMisfit || fitting.length > 0 ? [] : otherTasks(task).flatMap(fittingFor);
  if (ofOtherTasks.length > 0) {
    // If one answers another task, the report can say so.
    const claims = ofOtherTasks.map((one) => ({ ...claimOf(one), entries: entriesOf(one, OF_OTHER_TYPE) }));
    return { claims, strength: 1, notes: [] };
  }
  if (hasMisfit || fitting.length === 0) return nothingToCall(language, task, callables, usable);
  const notes = [`No function has the usual name, so what fits by its types was called: ${described(fitting)}.`];
  return { claims: fitting.map((one) => claimOf(one)), strength: 2, notes };
}
