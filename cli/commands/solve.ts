import { buffer } from "node:stream/consumers";
import { type Command, Option } from "commander";
import { MAX_INPUT_LENGTH, SOLVE_BODY } from "../../client/api/limits.js";
import { batchesOf } from "../../client/solver.js";
import type { FoundSegment, Solver } from "../../client/views.js";
import { lbsSpan } from "../../core/span.js";
import type { Span } from "../../core/tree.js";
import { lbsl } from "../../core/tuned.js";
import { InputError } from "../../judge/errors/input-error.js";
import { MB } from "../../judge/rules/limits.js";
import { readLines } from "../../judge/solving/read-lines.js";
import { solveStream } from "../../judge/solving/solve-stream.js";
import { decodeText } from "../../judge/text/decode.js";
import { unwrapPasted } from "../../judge/text/pasted-input.js";
import { formatCount } from "../../judge/text/quantities.js";
import { fileChunks } from "../file-chunks.js";
import { print, printJson, printPiece } from "../output.js";
import { connect, connectFunction } from "../remote.js";

interface SolveOptions {
  file?: string;
  lines?: boolean;
  segment?: boolean;
  json?: boolean;
  remote?: string;
  function?: string;
}

type Input = AsyncIterable<Uint8Array>;

function remoteSolver(options: SolveOptions): Solver | undefined {
  if (options.remote !== undefined) return connect(options.remote);
  if (options.function !== undefined) return connectFunction(options.function);
  return undefined;
}

async function* inputOf(argument: string | undefined, file: string | undefined): Input {
  if (argument !== undefined && argument !== "-") yield Buffer.from(argument);
  else if (file !== undefined && file !== "-") yield* fileChunks(file);
  else {
    if (process.stdin.isTTY) process.stderr.write("Type the string, then Enter and Ctrl-D.\n");
    yield* process.stdin;
  }
}

function printSpan(span: Span, { json }: SolveOptions): void {
  if (json) printJson(span);
  else print(String(span.length));
}

/** A segment may be longer than any string, so its JSON is written by hand. Parentheses need no escapes. */
async function printSegment(pieces: Iterable<Uint8Array>, span: Span, { json }: SolveOptions): Promise<void> {
  if (json) process.stdout.write(JSON.stringify({ ...span, segment: "" }).slice(0, -2));
  for (const piece of pieces) if (!(await printPiece(piece))) break;
  print(json ? '"}' : "");
}

async function solveHere(input: Input, options: SolveOptions): Promise<void> {
  if (options.segment) await solveStream(input, { onSegment: (pieces, span) => printSegment(pieces, span, options) });
  else printSpan(await solveStream(input), options);
}

async function* copies(input: Input): Input {
  for await (const chunk of input) yield new Uint8Array(chunk);
}

const needsSpan = ({ json, segment }: SolveOptions): boolean => Boolean(json || segment);

function textOf({ segment, ...span }: FoundSegment, options: SolveOptions): string {
  if (options.json) return JSON.stringify(options.segment ? { ...span, segment } : span);
  return options.segment ? segment : String(span.length);
}

async function solveThere(solver: Solver, input: Input, options: SolveOptions): Promise<void> {
  const s = unwrapPasted(decodeText(await buffer(copies(input))).text);
  print(needsSpan(options) ? textOf(await solver.lbs(s), options) : String(await solver.lbsl(s)));
}

const printLines = (lines: readonly (string | number)[]): Promise<boolean> =>
  lines.length === 0 ? Promise.resolve(true) : printPiece(`${lines.join("\n")}\n`);

function solveLinesHere(input: Input, options: SolveOptions): Promise<void> {
  function answer(s: string): string | number {
    if (!needsSpan(options)) return lbsl(s);
    const span = lbsSpan(s);
    return textOf({ ...span, segment: s.slice(span.start, span.end) }, options);
  }
  return readLines(input, {
    longestBytes: MB,
    onLines: (strings) => printLines(strings.map(answer)),
    onLongLine: (pieces) => solveHere(pieces, options),
  });
}

/** Lines are gathered until they fill a request, since a throttle counts requests. */
async function solveLinesThere(solver: Solver, input: Input, options: SolveOptions): Promise<void> {
  let [gathered, sent]: [string[], number] = [[], 0];
  async function send(inputs: readonly string[]): Promise<boolean> {
    if ((inputs[0]?.length ?? 0) > MAX_INPUT_LENGTH) refuseLongLine();
    sent += inputs.length;
    if (!needsSpan(options)) return printLines(await solver.lbslMany(inputs));
    return printLines((await solver.lbsMany(inputs)).map((found) => textOf(found, options)));
  }
  function refuseLongLine(): never {
    const limit = `the ${formatCount(MAX_INPUT_LENGTH)} characters that a deployment takes`;
    throw new InputError(`line ${sent + 1} is over ${limit}: solve it without --remote or --function`);
  }
  const flush = (): Promise<boolean> => send(gathered.splice(0));
  await readLines(input, {
    longestBytes: SOLVE_BODY.bytes,
    async onLines(strings) {
      const batches = batchesOf([...gathered.splice(0), ...strings]);
      for (const batch of batches.slice(0, -1)) if (!(await send(batch))) return false;
      gathered = batches.at(-1) ?? [];
      return true;
    },
    onLongLine: () => flush().then(refuseLongLine),
  }).finally(flush);
}

async function solve(argument: string | undefined, options: SolveOptions): Promise<void> {
  if (argument !== undefined && options.file !== undefined) throw new InputError("give a string or --file, not both");
  const solver = remoteSolver(options);
  const input = inputOf(argument, options.file);
  if (options.lines) await (solver ? solveLinesThere(solver, input, options) : solveLinesHere(input, options));
  else await (solver ? solveThere(solver, input, options) : solveHere(input, options));
}

export function addSolve(program: Command): void {
  program
    .command("solve")
    .description("print the length of the longest balanced segment")
    .argument("[string]", "the parentheses (default: standard input)")
    .option("--file <path>", "read the parentheses from a file, of any length")
    .option("--lines", "answer each line as a string of its own; an empty line is the empty string")
    .option("--segment", "print the segment itself, the leftmost if several tie")
    .option("--json", "print {length, start, end}; end is exclusive")
    .option("--remote <url>", "ask a deployment, or lbs serve")
    .addOption(new Option("--function <name>", "invoke that Lambda, with your AWS credentials").conflicts("remote"))
    .addHelpText(
      "after",
      `\nExamples:\n  lbs solve ')()())'\n  echo 's = "(()"' | lbs solve --json\n  lbs solve --lines --file strings.txt`,
    )
    .action(solve);
}
