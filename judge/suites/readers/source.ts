// A folder, an archive or a file, as files to read. An archive is read in memory, and never unpacked to disk.
import { readdir, readFile, realpath, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { InputError, messageOf } from "../../errors/input-error.js";
import { decodeText } from "../../text/decode.js";
import { fileProblem } from "../../text/file-problem.js";
import { formatBytes } from "../../text/quantities.js";
import { MAX_LOADED_BYTES, MAX_UNPACKED_UPLOAD_BYTES } from "../limits.js";

export interface SourceFile {
  /** From the top of the folder or archive, with forward slashes. */
  readonly path: string;
  text(): Promise<string>;
}

/** One file, or the files of a folder or an archive. */
export type Source = SourceFile | SourceFile[];

export interface UploadedFile {
  /** With forward slashes, if it came in a folder. It is never opened. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** Counts bytes about to be read, and throws when they add up to too many. */
type Budget = (bytes: number) => void;

/** Hidden files, and what archivers and test runners leave behind. */
const CLUTTER = /^(\.(?!\.?$)|__MACOSX$|__pycache__$|node_modules$)/;

function createBudget(most = MAX_LOADED_BYTES): Budget {
  let total = 0;
  return (bytes) => {
    total += bytes;
    if (total > most) throw new InputError(`it is over ${formatBytes(most)}; split it up`);
  };
}

function decoded(path: string, bytes: () => Uint8Array | Promise<Uint8Array>): SourceFile {
  const text = async (): Promise<string> => {
    try {
      // Old Windows tools end a file with Ctrl-Z.
      const { text } = decodeText(await bytes());
      return text.endsWith("\x1a") ? text.slice(0, -1) : text;
    } catch (error) {
      throw error instanceof InputError ? error : new InputError(`cannot read ${path}: ${fileProblem(error)}`);
    }
  };
  return { path, text };
}

async function readWithin(path: string, spend: Budget): Promise<Uint8Array> {
  const stats = await stat(path);
  // A device has no size, and may have no end.
  if (stats.isCharacterDevice() || stats.isBlockDevice()) throw new InputError(`${path} is a device, not a file`);
  spend(stats.size);
  return readFile(path);
}

const isArchive = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);

function archiveFiles(bytes: Uint8Array, spend: Budget): SourceFile[] {
  try {
    const entries = unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (/[/\\]$/.test(name) || name.split(/[/\\]/).some((part) => CLUTTER.test(part))) return false;
        spend(originalSize);
        return true;
      },
    });
    return Object.entries(entries).map(([name, content]) => decoded(name.replaceAll("\\", "/"), () => content));
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`the zip is damaged or encrypted (${messageOf(error)})`);
  }
}

/** Links are followed, as Kattis packages use them, and `seen` ends a loop of them. */
async function folderFiles(root: string, prefix: string, spend: Budget, seen: Set<string>): Promise<SourceFile[]> {
  const real = await realpath(join(root, prefix));
  if (seen.has(real)) return [];
  seen.add(real);
  const files: SourceFile[][] = [];
  for (const name of await readdir(real)) {
    if (CLUTTER.test(name)) continue;
    const path = join(real, name);
    // A broken link matters only if it is read, and fails then.
    const stats = await stat(path).catch(() => undefined);
    if (stats?.isDirectory()) files.push(await folderFiles(root, `${prefix}${name}/`, spend, seen));
    else if (stats?.isFile() ?? true) files.push([decoded(prefix + name, () => readWithin(path, spend))]);
  }
  return files.flat();
}

async function open(path: string): Promise<Source> {
  const spend = createBudget();
  if ((await stat(path)).isDirectory()) {
    const files = await folderFiles(path, "", spend, new Set());
    // What `lbs suite --zip` leaves: a folder with one archive in it.
    const only = files.length === 1 ? files[0]?.path : undefined;
    return only !== undefined && /\.(zip|kpp)$/i.test(only) ? open(join(path, only)) : files;
  }
  if (/\.(in|out|ans)$/i.test(path))
    throw new InputError(`it holds only the input or only the answer of one case; give its folder, ${dirname(path)}`);
  if (/\.(xlsx?|ods|numbers)$/i.test(path)) throw new InputError("it is a workbook; save its sheet as CSV");
  const bytes = await readWithin(path, spend);
  return isArchive(bytes) ? archiveFiles(bytes, createBudget()) : decoded(basename(path), () => bytes);
}

/** One file, or the files of a folder or an archive in the order of their names. */
export async function openSource(path: string): Promise<Source> {
  const source = await open(path).catch((error: unknown) => {
    throw error instanceof InputError ? error : new InputError(fileProblem(error));
  });
  const { compare } = new Intl.Collator("en", { numeric: true });
  return Array.isArray(source) ? source.sort((a, b) => compare(a.path, b.path)) : source;
}

/** Each archive and each file that came alone is a source. Files from a folder, and the halves of pairs, are one together. */
export function sourceOfUploads(uploads: readonly UploadedFile[]): { name: string; source: Source }[] {
  const spend = createBudget(MAX_UNPACKED_UPLOAD_BYTES);
  const isClutter = ({ path }: UploadedFile): boolean => path.split("/").some((part) => CLUTTER.test(part));
  const isAlone = ({ path, bytes }: UploadedFile): boolean =>
    !path.includes("/") &&
    (isArchive(bytes) || uploads.length === 1 || !/\.(in|out|ans)$|^manifest\.json$/i.test(path));
  const fileOf = ({ path, bytes }: UploadedFile): SourceFile => decoded(path, () => bytes);
  const together = uploads.filter((one) => !isAlone(one) && !isClutter(one) && one.path !== "manifest.json");
  return [
    ...uploads
      .filter(isAlone)
      .map((one) => ({ name: one.path, source: isArchive(one.bytes) ? archiveFiles(one.bytes, spend) : fileOf(one) })),
    ...(together.length > 0 ? [{ name: "the files", source: together.map(fileOf) }] : []),
  ];
}
