import { InputError } from "../../errors/input-error.js";
import { markedPairs, type Pair } from "./marked-pairs.js";
import type { RawCase } from "./raw-case.js";
import type { SourceFile } from "./source.js";

const EXTENSION = /\.(in|out|ans)$/i;

const stem = ({ path }: SourceFile): string => path.replace(EXTENSION, "");

/** Each `.in` file with its `.ans` or `.out`. Beside an `.ans`, an `.out` is some program's output, and is left alone. */
function pairsByExtension(files: readonly SourceFile[]): Pair[] {
  const ending = (extension: string): SourceFile[] =>
    files.filter(({ path }) => path.toLowerCase().endsWith(extension));
  const answers = new Map([...ending(".out"), ...ending(".ans")].map((file) => [stem(file), file]));
  return ending(".in").flatMap((input): Pair[] => {
    const answer = answers.get(stem(input));
    return answer ? [[input, answer]] : [];
  });
}

function without(files: readonly SourceFile[], pairs: readonly Pair[]): SourceFile[] {
  const paired = new Set(pairs.flat().map(stem));
  return files.filter((file) => !paired.has(stem(file)));
}

/** The cases that have one file for the input and one for the answer. */
export async function pairCases(files: readonly SourceFile[]): Promise<RawCase[]> {
  // A lone a.out is what a C compiler leaves.
  const isProgram = ({ path }: SourceFile): boolean => /(^|\/)(?<!\b(out|output|expected)s?\/)a\.out$/i.test(path);
  const byExtension = pairsByExtension(files);
  const rest = without(files, byExtension).filter((file) => !isProgram(file));
  const marked = markedPairs(rest);

  const orphan = without(rest, marked).find(({ path }) => EXTENSION.test(path));
  if (orphan) {
    const [path, name] = [orphan.path, stem(orphan)];
    if (/\.in$/i.test(path)) throw new InputError(`${path} has no answer; add ${name}.out or ${name}.ans`);
    throw new InputError(`${path} has no input; add ${name}.in, or remove it`);
  }

  const rawCases: RawCase[] = [];
  for (const [input, answer] of [...byExtension, ...marked]) {
    rawCases.push({
      where: `${input.path} with ${answer.path}`,
      input: await input.text(),
      answer: await answer.text(),
    });
  }
  return rawCases;
}
