// Files whose folder or name says what they hold: input/1.txt and output/1.txt, or input1.txt and output1.txt.
import { InputError } from "../../errors/input-error.js";
import type { SourceFile } from "./source.js";

export type Pair = readonly [input: SourceFile, answer: SourceFile];

/** Beside what is expected, an output is some program's, and is left alone. */
const ROLES = { input: "inputs?|in", expected: "expected(?:[ _-]?outputs?)?|answers?|ans", output: "outputs?|out" };
type Role = keyof typeof ROLES;

const WORD = new RegExp(`(?<![a-z])(?:${Object.values(ROLES).join("|")})(?![a-z])`, "g");
const TEXT_FILE = /^(?!readme)(?:[^.]*|.*\.(?:txt|dat|in|out|ans|input|output|expected|answer|\d+))$/;

function roleOf(word: string | undefined): Role | undefined {
  return (Object.keys(ROLES) as Role[]).find((role) => new RegExp(`^(?:${ROLES[role]})$`).test(word ?? ""));
}

/** A folder's word outranks a name's, since both folders may use the same names. */
function markOf(path: string): { role: Role; folder: string; name: string } | undefined {
  const folders = path.toLowerCase().split("/");
  const name = folders.pop() ?? "";
  const marked = folders.findLastIndex((folder) => roleOf(folder) !== undefined);
  const role = roleOf(folders[marked] ?? name.match(WORD)?.at(-1));
  if (role === undefined || !TEXT_FILE.test(name)) return undefined;
  const bare = name.replace(/\.(txt|dat)$/, "").replace(WORD, "");
  return {
    role,
    folder: folders.slice(0, marked < 0 ? undefined : marked).join("/"),
    name: [...(marked < 0 ? [] : folders.slice(marked + 1)), bare.replace(/^[\s._-]+|[\s._-]+$/g, "")].join("/"),
  };
}

type Folder = Record<Role, Map<string, SourceFile[]>>;

function pairsIn({ input, expected, output }: Folder): Pair[] {
  const answers = expected.size > 0 ? expected : output;
  // One side alone is no suite: it may be a scratch file, or a build's folder.
  if (input.size === 0 || answers.size === 0) return [];
  const one = ([file, rival]: SourceFile[]): SourceFile => {
    if (rival) throw new InputError(`${file?.path} and ${rival.path} claim the same case; rename or remove one`);
    return file as SourceFile;
  };
  const pairs = [...input].map(([name, files]): Pair => {
    const answer = answers.get(name);
    if (!answer)
      throw new InputError(
        `${one(files).path} has no answer; add a file with its answer, named like the other answers`,
      );
    return [one(files), one(answer)];
  });
  const orphan = [...answers].find(([name]) => !input.has(name));
  if (orphan) throw new InputError(`${one(orphan[1]).path} has no input; add it, or remove the answer`);
  return pairs;
}

export function markedPairs(files: readonly SourceFile[]): Pair[] {
  const folders = new Map<string, Folder>();
  for (const file of files) {
    const mark = markOf(file.path);
    if (mark === undefined) continue;
    const folder: Folder = folders.get(mark.folder) ?? { input: new Map(), expected: new Map(), output: new Map() };
    folders.set(mark.folder, folder);
    folder[mark.role].set(mark.name, [...(folder[mark.role].get(mark.name) ?? []), file]);
  }
  return [...folders.values()].flatMap(pairsIn);
}
