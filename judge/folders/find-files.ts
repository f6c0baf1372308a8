import { realpath, stat } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "../errors/input-error.js";
import type { PassedOver } from "../reports/round.js";
import { fileProblem } from "../text/file-problem.js";
import { type FileItem, type FolderItem, fileOnDisk, folderOnDisk, type Item } from "./item.js";
import { asFolder } from "./zip-folder.js";

/** What tools and archivers leave in a project. */
const TOOL_FOLDERS = /^(\..*|node_modules|__MACOSX|__pycache__|venv)$/;

export interface FoundFile extends Pick<FileItem, "read"> {
  /** A zip stands in it as a folder does: `round.zip/candidate-a.py`. */
  readonly file: string;
  /** The folder or zip that was named, if the file was found in one. */
  readonly root?: string;
}

export interface Found {
  readonly files: FoundFile[];
  readonly passedOver: PassedOver[];
}

async function walk(root: string, path: string, folder: FolderItem, found: Found): Promise<void> {
  const items = await folder.list().catch((error) => {
    found.passedOver.push({ file: path, kind: "refused", reason: fileProblem(error) });
    return [];
  });
  const { compare } = new Intl.Collator("en", { numeric: true });
  for (const item of items.sort((a, b) => compare(a.name, b.name))) {
    const file = join(path, item.name);
    const skip = (reason: string): void => void found.passedOver.push({ file, kind: "skipped", reason });
    const inner = asFolder(item);
    // A link in a candidate's archive could bring one of the interviewer's own files into a report.
    if (item.kind === "link") skip("it is a link; name it to have it graded");
    else if (TOOL_FOLDERS.test(item.name)) skip("it is hidden, or a tool's own");
    else if (inner) await walk(root, file, inner, found);
    else if (item.kind === "file") found.files.push({ file, root, read: item.read });
  }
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
    const isInZip = /\.zip([/\\]|$)/i.test(dirname(path));
    if (item !== undefined && (item.kind !== "link" || isInZip)) return item;
    throw isInZip ? new InputError("the zip holds no such file or folder") : error;
  }
}

/** Adds a file that was named, or all that a named folder or zip holds. */
export async function addNamed(path: string, item: Item, found: Found): Promise<void> {
  const folder = asFolder(item);
  if (folder) await walk(path, path, folder, found);
  else if (item.kind === "file") found.files.push({ file: path, read: item.read });
  else throw new InputError("it is a link in a zip, which is never followed");
}

/** Each file that `paths` name or hold, once. A path that does not exist is refused, and stops nothing. */
export async function findFiles(paths: readonly string[]): Promise<Found> {
  const found: Found = { files: [], passedOver: [] };
  for (const path of paths) {
    if (path === "") throw new InputError("a path is empty");
    await itemAt(path)
      .then((item) => addNamed(path, item, found))
      .catch((error) => {
        found.passedOver.push({ file: path, kind: "refused", reason: fileProblem(error) });
      });
  }
  const byRealPath = new Map<string, FoundFile>();
  for (const one of found.files) {
    const real = await realpath(one.file).catch(() => resolve(one.file));
    if (!byRealPath.has(real)) byRealPath.set(real, one);
  }
  return { ...found, files: [...byRealPath.values()] };
}
