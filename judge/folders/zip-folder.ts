// A zip as a folder. It is read in memory, so the names in it are only labels, and never reach the file system.

import { constants } from "node:fs";
import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import type { Entry, ZipFile } from "yauzl";
import { InputError, messageOf } from "../errors/input-error.js";
import { tooLarge } from "../source/read-source.js";
import { type Allowance, pastLimit, spend } from "./allowance.js";
import { nameDecoder, type Warn } from "./file-names.js";
import { type FileItem, type Item, type ListedFile, partsInArchive } from "./item.js";
import { MAX_ZIP_ENTRIES } from "./limits.js";

const UTF8_FLAG = 0x800;
/** An extra field with the name in UTF-8. */
const UNICODE_PATH = 0x7075;

function damaged(error: unknown): never {
  throw error instanceof InputError ? error : new InputError(`the zip is damaged (${messageOf(error)})`);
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
    spend(allowance, "bytes", Math.max(size, entry.compressedSize));
    // The stream fails as soon as it passes the size that the entry claims.
    const bytes = await zip.openReadStreamPromise(entry).then(buffer).catch(damaged);
    return crc32(bytes) === entry.crc32 ? bytes : damaged("this file fails its checksum");
  };
  return { kind: "file", name, size: entry.uncompressedSize, read, allowance };
}

async function entriesOf(zip: ZipFile): Promise<Entry[]> {
  const entries: Entry[] = [];
  for await (const entry of zip.eachEntry()) entries.push(entry);
  return entries;
}

export async function filesOfZip(bytes: Buffer, allowance: Allowance, warn?: Warn): Promise<ListedFile[]> {
  const { fromBufferPromise, getFileNameLowLevel } = (await import("yauzl")).default;
  // With decodeStrings, one name with ".." in it would end the reading of all.
  const zip = await fromBufferPromise(bytes, { decodeStrings: false }).catch(damaged);
  if (zip.entryCount > MAX_ZIP_ENTRIES) throw new InputError(`the zip ${pastLimit("entries")}`);
  spend(allowance, "entries", zip.entryCount);
  const entries = await entriesOf(zip).catch(damaged);
  // The flag for UTF-8 is no guide: macOS writes UTF-8 and does not say so.
  const hasUnicodePath = ({ extraFields }: Entry): boolean => extraFields.some(({ id }) => id === UNICODE_PATH);
  const decode = nameDecoder(
    entries.filter((entry) => !hasUnicodePath(entry)).map((entry) => entry.fileNameRaw),
    warn,
  );
  return entries.flatMap((entry): ListedFile[] => {
    const spelling = hasUnicodePath(entry) ? entry.fileNameRaw : Buffer.from(decode(entry.fileNameRaw));
    const path = getFileNameLowLevel(UTF8_FLAG, spelling, entry.extraFields, false);
    if (path.endsWith("/")) return [];
    return [{ parts: partsInArchive(path), named: (name) => itemOf(zip, entry, name, allowance) }];
  });
}
