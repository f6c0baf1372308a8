// A zip as a folder. It is read in memory, so the names in it are only labels, and never reach the file system.

import { constants } from "node:fs";
import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import type { Entry, ZipFile } from "yauzl";
import { InputError, messageOf } from "../errors/input-error.js";
import { tooLarge } from "../source/read-source.js";
import { formatBytes, formatCount } from "../text/quantities.js";
import { nameDecoder } from "./file-names.js";
import type { Allowance, FileItem, FolderItem, Item } from "./item.js";
import { itemsOfPaths, partsOfPath } from "./item.js";
import { MAX_PATH_PARTS, MAX_ZIP_BYTES, MAX_ZIP_DEPTH, MAX_ZIP_ENTRIES } from "./limits.js";

const UTF8_FLAG = 0x800;
/** An extra field with the name in UTF-8. */
const UNICODE_PATH = 0x7075;

interface Member {
  readonly parts: readonly string[];
  readonly entry: Entry;
}

function damaged(error: unknown): never {
  throw error instanceof InputError ? error : new InputError(`the zip is damaged (${messageOf(error)})`);
}

async function readMembers(file: FileItem, { left }: Allowance): Promise<{ zip: ZipFile; members: Member[] }> {
  const { fromBufferPromise, getFileNameLowLevel } = (await import("yauzl")).default;
  const bytes = await file.read(MAX_ZIP_BYTES, "a zip");
  // With decodeStrings, one name with ".." in it would end the reading of all.
  const zip = await fromBufferPromise(bytes, { decodeStrings: false }).catch(damaged);
  if (zip.entryCount > left.entries) {
    throw new InputError(`the zip holds over ${formatCount(MAX_ZIP_ENTRIES)} files; unpack it, and name the folder`);
  }
  left.entries -= zip.entryCount;
  const members: Member[] = [];
  try {
    const entries: Entry[] = [];
    for await (const entry of zip.eachEntry()) entries.push(entry);
    // The flag for UTF-8 is no guide: macOS writes UTF-8 and does not say so.
    const hasUnicodePath = ({ extraFields }: Entry): boolean => extraFields.some(({ id }) => id === UNICODE_PATH);
    const decode = nameDecoder(entries.filter((entry) => !hasUnicodePath(entry)).map((entry) => entry.fileNameRaw));
    for (const entry of entries) {
      const bytes = hasUnicodePath(entry) ? entry.fileNameRaw : Buffer.from(decode(entry.fileNameRaw));
      const name = getFileNameLowLevel(UTF8_FLAG, bytes, entry.extraFields, false).normalize();
      const parts = partsOfPath(name);
      if (parts.length > MAX_PATH_PARTS) throw new InputError(`the zip has folders over ${MAX_PATH_PARTS} deep`);
      if (parts.length > 0 && !name.endsWith("/")) members.push({ parts, entry });
    }
  } catch (error) {
    damaged(error);
  }
  return { zip, members };
}

function itemOf(zip: ZipFile, entry: Entry, name: string, allowance: Allowance): Item {
  if (((entry.externalFileAttributes >>> 16) & constants.S_IFMT) === constants.S_IFLNK) return { kind: "link", name };
  const read: FileItem["read"] = async (most, what) => {
    const size = entry.uncompressedSize;
    if (entry.isEncrypted()) throw new InputError("it has a password; unpack the zip, and name the folder");
    if (!entry.canDecodeFileData())
      throw new InputError("it is not packed with Deflate; unpack the zip, and name the folder");
    if (size > most) throw new InputError(tooLarge(size, most, what));
    // Entries may overlap, so that the packed bytes add up to more than the zip.
    const cost = Math.max(size, entry.compressedSize);
    if (cost > allowance.left.bytes) {
      throw new InputError(`the zip unpacks to over ${formatBytes(MAX_ZIP_BYTES)}; split it up`);
    }
    allowance.left.bytes -= cost;
    // The stream fails as soon as it passes the size that the entry claims.
    const bytes = await zip.openReadStreamPromise(entry).then(buffer).catch(damaged);
    return crc32(bytes) === entry.crc32 ? bytes : damaged("this file fails its checksum");
  };
  return { kind: "file", name, read, allowance };
}

/** `item` as a folder, if it is one or is a zip. */
export function asFolder(item: Item): FolderItem | undefined {
  if (item.kind === "folder") return item;
  if (item.kind !== "file" || !/\.zip$/i.test(item.name)) return undefined;
  const list = async (): Promise<Item[]> => {
    const { depth, left } = item.allowance ?? { depth: 0, left: { bytes: MAX_ZIP_BYTES, entries: MAX_ZIP_ENTRIES } };
    if (depth === MAX_ZIP_DEPTH) throw new InputError(`it is a zip within ${MAX_ZIP_DEPTH} others; unpack it`);
    const allowance = { depth: depth + 1, left };
    const { zip, members } = await readMembers(item, allowance);
    return itemsOfPaths(
      members.map(({ parts, entry }) => ({ parts, named: (name) => itemOf(zip, entry, name, allowance) })),
    );
  };
  return { kind: "folder", name: item.name, list };
}
