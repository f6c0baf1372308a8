import { realpath, stat } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "../errors/input-error.js";
import { languageOfFile } from "../languages/catalogue.js";
import type { PassedOver } from "../reports/round.js";
import { MAX_SOURCE_BYTES } from "../rules/limits.js";
import { fileProblem } from "../text/file-problem.js";
import { AllowanceSpent, pastLimit, spend } from "./allowance.js";
import { ARCHIVE_EXTENSION } from "./archive-extension.js";
import { asFolder } from "./archives.js";
import { type Excluder, excluder } from "./exclude.js";
import type { Warn } from "./file-names.js";
import { type FileItem, fileOnDisk, folderOnDisk, type Item, partsOfPath } from "./item.js";
import { MAX_ZIP_TEXT_BYTES } from "./limits.js";

/** What tools and archivers leave in a project. */
const TOOL_FOLDERS = /^(\..*|node_modules|__MACOSX|__pycache__|venv)$/;
/** Besides source files, these may be looked into for code. */
const TEXT = /^[^.]*$|\.(txt|md|markdown|ipynb)$/i;
const { compare } = new Intl.Collator("en", { numeric: true });

export interface FoundFile extends Pick<FileItem, "read" | "size"> {
  /** A zip stands in it as a folder does: `round.zip/candidate-a.py`. */
  readonly file: string;
  /** The folder or zip that was named, if the file was found in one. */
  readonly root?: string;
}

export interface Found {
  readonly files: FoundFile[];
  readonly passedOver: PassedOver[];
  /** By what each is about, so that it is said once. */
  readonly warnings: Map<string, string>;
}

export const nothingFound = (): Found => ({ files: [], passedOver: [], warnings: new Map() });

interface Search {
  /** The folder or archive that was named. */
  readonly root: string;
  isExcluded(path: string): boolean;
}

export interface FindOptions {
  /** Globs of files and folders to leave out, as if they were not there. */
  readonly exclude?: readonly string[];
}

async function walk(search: Search, path: string, items: Item[], found: Found): Promise<void> {
  const { root, isExcluded } = search;
  for (const item of items.sort((a, b) => compare(a.name, b.name))) {
    const file = join(path, item.name);
    if (isExcluded(file)) continue;
    const skip = (reason: string): void => void found.passedOver.push({ file, kind: "skipped", reason });
    // A link in a candidate's archive could bring one of the interviewer's own files into a report.
    if (item.kind === "link") skip("it is a link; name it to have it graded");
    else if (TOOL_FOLDERS.test(item.name)) skip("it is hidden, or a tool's own");
    else if (asFolder(item)) await enter(search, file, item, found);
    else if (item.kind === "file") found.files.push({ file, root, read: item.read, size: item.size });
  }
}

/** By the sizes that an archive lists, so that one with too much is refused before any of it is read. */
function textBytesOf(files: readonly FoundFile[]): number {
  const mayBeRead = ({ file }: FoundFile): boolean => languageOfFile(file) !== undefined || TEXT.test(basename(file));
  return files.filter(mayBeRead).reduce((sum, { size = 0 }) => sum + Math.min(size, MAX_SOURCE_BYTES), 0);
}

/** Adds all that a folder or an archive holds, or else refuses it whole. */
async function enter(search: Search, path: string, item: Item, found: Found): Promise<void> {
  const inside: Found = { ...nothingFound(), warnings: found.warnings };
  const isOutermostArchive = item.kind === "file" && !item.allowance?.depth;
  const warn: Warn = (subject, warning) => found.warnings.set(subject, warning);
  try {
    await walk(search, path, (await asFolder(item)?.list(warn)) ?? [], inside);
    if (item.kind === "file") {
      const text = textBytesOf(inside.files);
      if (text > MAX_ZIP_TEXT_BYTES) throw new InputError(`the archive ${pastLimit("text")}`);
      if (isOutermostArchive && item.allowance) spend(item.allowance, "text", text);
    }
  } catch (error) {
    if (error instanceof AllowanceSpent && !isOutermostArchive) throw error;
    found.passedOver.push({ file: path, kind: "refused", reason: fileProblem(error) });
    return;
  }
  for (const one of inside.files) found.files.push(one);
  for (const one of inside.passedOver) found.passedOver.push(one);
}

/** A path may lead into an archive, or have a name that was decoded, as a report's replay command does. */
async function itemAt(path: string): Promise<Item> {
  try {
    return (await stat(path)).isDirectory() ? folderOnDisk(path) : fileOnDisk(path);
  } catch (error) {
    const parent = dirname(path) === path ? undefined : await itemAt(dirname(path));
    const folder = parent && asFolder(parent);
    if (!folder) throw error;
    const items = (await folder.list()).filter(
      (item) => item.name === basename(path) || (item.kind === "file" && item.asArgument === basename(path)),
    );
    const [item] = items;
    if (items.length > 1) throw new InputError("its name is not UTF-8, and could be several files'; name its folder");
    // A link on disk that `stat` could not follow leads nowhere.
    const isInZip = partsOfPath(dirname(path)).some((part) => ARCHIVE_EXTENSION.test(part));
    if (item !== undefined && (item.kind !== "link" || isInZip)) return item;
    throw isInZip ? new InputError("the zip holds no such file or folder") : error;
  }
}

/** Adds a file that was named, or all that a named folder or zip holds. */
export async function addNamed(
  path: string,
  item: Item,
  found: Found,
  { isExcluded }: Excluder = excluder([]),
): Promise<void> {
  if (isExcluded(path)) return;
  if (asFolder(item)) await enter({ root: path, isExcluded }, path, item, found);
  else if (item.kind === "file") found.files.push({ file: path, read: item.read });
  else throw new InputError("it is a link in a zip, which is never followed");
}

/** Each file that `paths` name or hold, once. A path that does not exist is refused, and stops nothing. */
export async function findFiles(paths: readonly string[], { exclude = [] }: FindOptions = {}): Promise<Found> {
  const globs = excluder(exclude);
  const found = nothingFound();
  for (const path of paths) {
    if (path === "") throw new InputError("a path is empty");
    await itemAt(path)
      .then((item) => addNamed(path, item, found, globs))
      .catch((error) => {
        found.passedOver.push({ file: path, kind: "refused", reason: fileProblem(error) });
      });
  }
  for (const glob of globs.unmatched)
    found.warnings.set(`glob ${glob}`, `The glob "${glob}" matched nothing, so it left nothing out.`);
  const byRealPath = new Map<string, FoundFile>();
  for (const one of found.files) {
    const real = await realpath(one.file).catch(() => resolve(one.file));
    if (!byRealPath.has(real)) byRealPath.set(real, one);
  }
  return { ...found, files: [...byRealPath.values()] };
}
