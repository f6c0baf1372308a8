import { readdir } from "node:fs/promises";
import { basename, join } from "node:path";
import { readBounded } from "../source/read-source.js";

/** What a folder holds, whether on disk or in a zip. */
export type Item = FileItem | FolderItem | { readonly kind: "link"; readonly name: string };

export interface FileItem {
  readonly kind: "file";
  readonly name: string;
  /** Rejects, having read nothing, if it is over `most` bytes. `what` is what it is read as, for that message. */
  read(most: number, what: string): Promise<Buffer>;
  /** What is left to the zip that it lies in, if it lies in one. */
  readonly allowance?: Allowance;
}

export interface FolderItem {
  readonly kind: "folder";
  readonly name: string;
  list(): Promise<Item[]>;
}

export interface Allowance {
  readonly depth: number;
  /** Shared by a zip and all the zips inside it. */
  readonly left: { bytes: number; entries: number };
}

export function fileOnDisk(path: string): FileItem {
  return { kind: "file", name: basename(path), read: (most, what) => readBounded(path, most, what) };
}

export function folderOnDisk(path: string): FolderItem {
  const list = async (): Promise<Item[]> =>
    (await readdir(path, { withFileTypes: true })).map((entry) => {
      if (entry.isSymbolicLink()) return { kind: "link", name: entry.name };
      return (entry.isDirectory() ? folderOnDisk : fileOnDisk)(join(path, entry.name));
    });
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
