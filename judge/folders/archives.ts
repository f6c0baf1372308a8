// An archive as a folder.

import { InputError } from "../errors/input-error.js";
import { fullAllowance } from "./allowance.js";
import { ARCHIVE_EXTENSION } from "./archive-extension.js";
import type { Warn } from "./file-names.js";
import { type FolderItem, type Item, itemsOfPaths } from "./item.js";
import { MAX_ZIP_BYTES, MAX_ZIP_DEPTH } from "./limits.js";
import { filesOfTar } from "./tar-folder.js";
import { filesOfZip } from "./zip-folder.js";

/** `item` as a folder, if it is one or is an archive. */
export function asFolder(item: Item): FolderItem | undefined {
  if (item.kind === "folder") return item;
  if (item.kind !== "file" || !ARCHIVE_EXTENSION.test(item.name)) return undefined;
  const list = async (warn?: Warn): Promise<Item[]> => {
    const { depth, left } = item.allowance ?? fullAllowance();
    if (depth === MAX_ZIP_DEPTH) throw new InputError(`it is an archive within ${MAX_ZIP_DEPTH} others; unpack it`);
    const filesOf = /\.zip$/i.test(item.name) ? filesOfZip : filesOfTar;
    const files = await filesOf(await item.read(MAX_ZIP_BYTES, "an archive"), { depth: depth + 1, left }, warn);
    return itemsOfPaths(files.filter(({ parts }) => parts.length > 0));
  };
  return { kind: "folder", name: item.name, list };
}
