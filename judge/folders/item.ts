import { isUtf8 } from "node:buffer";
import { readdir } from "node:fs/promises";
import { basename, sep } from "node:path";
import { InputError } from "../errors/input-error.js";
import { readBounded } from "../source/read-source.js";
import type { Allowance } from "./allowance.js";
import { escapedName, nameDecoder, type Warn } from "./file-names.js";
import { MAX_PATH_PARTS } from "./limits.js";

/** What a folder holds, whether on disk or in an archive. */
export type Item = FileItem | FolderItem | { readonly kind: "link"; readonly name: string };

export interface FileItem {
  readonly kind: "file";
  readonly name: string;
  /** Its name as a command's argument has it, which is with U+FFFD for the bytes that are not UTF-8. */
  readonly asArgument?: string;
  /** Rejects, having read nothing, if it is over `most` bytes. `what` is what it is read as, for that message. */
  read(most: number, what: string): Promise<Buffer>;
  /** Unpacked, if it lies in an archive. */
  readonly size?: number;
  /** What is left to the archive or the upload that it lies in. */
  readonly allowance?: Allowance;
}

export interface FolderItem {
  readonly kind: "folder";
  readonly name: string;
  list(warn?: Warn): Promise<Item[]>;
}

/** `bytes` is the path as the file system has it, where that is not UTF-8. */
export function fileOnDisk(path: string, bytes: Buffer = Buffer.from(path)): FileItem {
  const asArgument = basename(bytes.toString());
  return { kind: "file", name: basename(path), asArgument, read: (most, what) => readBounded(bytes, most, what) };
}

export function folderOnDisk(path: string, bytes: Buffer = Buffer.from(path)): FolderItem {
  async function list(warn?: Warn): Promise<Item[]> {
    const entries = await readdir(bytes, { withFileTypes: true, encoding: "buffer" });
    const decode = nameDecoder(
      entries.map(({ name }) => name),
      warn,
    );
    const taken = new Set(entries.map(({ name }) => name.toString()));
    return entries.map((entry) => {
      const decoded = decode(entry.name);
      const name = !isUtf8(entry.name) && taken.has(decoded) ? escapedName(entry.name) : decoded;
      if (entry.isSymbolicLink()) return { kind: "link", name };
      const inner = Buffer.concat([bytes, Buffer.from(sep), entry.name]);
      return (entry.isDirectory() ? folderOnDisk : fileOnDisk)(`${path}${sep}${name}`, inner);
    });
  }
  return { kind: "folder", name: basename(path), list };
}

/** A file that is known only by a path with slashes, as in a zip or an upload. */
export interface ListedFile {
  readonly parts: readonly string[];
  named(name: string): Item;
}

/** The path is only a label, so `..` leads nowhere. */
export function partsOfPath(path: string): string[] {
  return path.split(/[/\\]/).filter((part) => !/^\.{0,2}$/.test(part));
}

export function partsInArchive(path: string): string[] {
  const parts = partsOfPath(path.normalize());
  if (parts.length > MAX_PATH_PARTS) throw new InputError(`the archive has folders over ${MAX_PATH_PARTS} deep`);
  return parts;
}

/** Files of one name get a number each, as a file manager gives them, so that none hides another. */
function numbered(name: string, count: number): string {
  return count === 1 ? name : name.replace(/\.[^.]*$|$/, (extension) => ` (${count})${extension}`);
}

/** The files and folders that a list of paths has at one level. */
export function itemsOfPaths(files: readonly ListedFile[], level = 0): Item[] {
  const folders = new Map<string, ListedFile[]>();
  const counts = new Map<string, number>();
  const items: Item[] = [];
  for (const file of files) {
    const name = file.parts[level] as string;
    if (file.parts.length === level + 1) {
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      items.push(file.named(numbered(name, count)));
    } else if (folders.has(name)) folders.get(name)?.push(file);
    else folders.set(name, [file]);
  }
  for (const [name, inside] of folders) {
    items.push({ kind: "folder", name, list: async () => itemsOfPaths(inside, level + 1) });
  }
  return items;
}
