import { buffer } from "node:stream/consumers";
import { type Command, Option } from "commander";
import type { Solver } from "../../client/views.js";
import type { Span } from "../../core/index.js";
import { InputError } from "../../judge/errors/input-error.js";
import { solveStream } from "../../judge/solving/solve-stream.js";
import { decodeText } from "../../judge/text/decode.js";
import { unwrapPasted } from "../../judge/text/pasted-input.js";
import { fileChunks } from "../file-chunks.js";
import { print, printJson, printPiece } from "../output.js";

interface SolveOptions {
  file?: string;
  segment?: boolean;
  json?: boolean;
  remote?: string;
  function?: string;
}

type Input = AsyncIterable<Uint8Array>;

async function remoteSolver(options: SolveOptions): Promise<Solver | undefined> {
  if (options.remote !== undefined) return (await import("../remote.js")).connect(options.remote);
  if (options.function !== undefined) return (await import("../remote.js")).connectFunction(options.function);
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

async function solveThere(solver: Solver, input: Input, options: SolveOptions): Promise<void> {
  const s = unwrapPasted(decodeText(await buffer(copies(input))).text);
  if (!options.json && !options.segment) return print(String(await solver.lbsl(s)));
  const { segment, ...span } = await solver.lbs(s);
  if (options.json) printJson(options.segment ? { ...span, segment } : span);
  else print(segment);
}

async function solve(argument: string | undefined, options: SolveOptions): Promise<void> {
  if (argument !== undefined && options.file !== undefined) throw new InputError("give a string or --file, not both");
  const solver = await remoteSolver(options);
  const input = inputOf(argument, options.file);
  await (solver ? solveThere(solver, input, options) : solveHere(input, options));
}

export function addSolve(program: Command): void {
  program
    .command("solve")
    .description("print the length of the longest balanced segment")
    .argument("[string]", "the parentheses (default: standard input)")
    .option("--file <path>", "read the parentheses from a file, of any length")
    .option("--segment", "print the segment itself, the leftmost if several tie")
    .option("--json", "print {length, start, end}; end is exclusive")
    .option("--remote <url>", "ask a deployment, or lbs serve")
    .addOption(new Option("--function <name>", "invoke that Lambda, with your AWS credentials").conflicts("remote"))
    .addHelpText("after", `\nExamples:\n  lbs solve ')()())'\n  echo 's = "(()"' | lbs solve --json`)
    .action(solve);
}
