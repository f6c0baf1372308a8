// A tar, with or without gzip, as a folder. It is read in memory, so its names and links never reach the file system.
import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import { InputError, messageOf } from "../errors/input-error.js";
import { tooLarge } from "../source/read-source.js";
import { type Allowance, pastLimit, spend } from "./allowance.js";
import { nameDecoder, type Warn } from "./file-names.js";
import { type FileItem, type Item, type ListedFile, partsInArchive } from "./item.js";
import { MAX_ZIP_BYTES, MAX_ZIP_ENTRIES } from "./limits.js";

const BLOCK = 512;

interface Member {
  readonly path: Buffer;
  /** A link has none. */
  readonly content?: Buffer;
}

function damaged(cause: string): never {
  throw new InputError(`the archive is damaged (${cause})`);
}

/** Its bytes tell whether it is compressed: a browser may have undone that, and kept the name. */
async function uncompressed(bytes: Buffer, allowance: Allowance): Promise<Buffer> {
  if (bytes.length < 4 || bytes.readUInt16BE(0) !== 0x1f8b) return bytes;
  // It ends with the size that it claims.
  if (bytes.readUInt32LE(bytes.length - 4) > MAX_ZIP_BYTES) {
    throw new InputError(`the archive is cut short, or ${pastLimit("bytes")}`);
  }
  let cost = 0;
  try {
    const unpacked = await promisify(gunzip)(bytes, { maxOutputLength: allowance.left.bytes + 1 });
    cost = unpacked.length;
    return unpacked;
  } catch (error) {
    // A damaged one has cost work too: at most what Deflate can make of so many bytes.
    const isTooLarge = (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE";
    cost = isTooLarge ? Number.POSITIVE_INFINITY : Math.min(1032 * bytes.length, MAX_ZIP_BYTES / 16);
    return damaged(messageOf(error));
  } finally {
    spend(allowance, "bytes", cost);
  }
}

const untilZero = (bytes: Buffer): Buffer => (bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes);
const octal = (bytes: Buffer): number => Number(`0o${untilZero(bytes).toString().trim() || 0}`);

/** The checksum counts its own eight bytes as spaces. */
function isHeader(block: Buffer): boolean {
  return block.reduce((sum, byte, i) => sum + (i >= 148 && i < 156 ? 32 : byte), 0) === octal(block.subarray(148, 156));
}

function pathIn(header: Buffer): Buffer {
  const [name, prefix] = [untilZero(header.subarray(0, 100)), untilZero(header.subarray(345, 500))];
  const hasPrefix = header.toString("latin1", 257, 263) === "ustar\0" && prefix.length > 0;
  return hasPrefix ? Buffer.concat([prefix, Buffer.from("/"), name]) : name;
}

/** A long path stands in a member of its own before its file: GNU's "L", or a record of POSIX's "x". */
function longPathIn(type: string, content: Buffer): Buffer | undefined {
  if (type === "L") return untilZero(content);
  const path = /(?:^|\n)\d+ path=([^\n]*)/.exec(content.toString("latin1", 0, 64 * 1024))?.[1];
  return path === undefined ? undefined : Buffer.from(path, "latin1");
}

function membersOf(tar: Buffer): Member[] {
  const members: Member[] = [];
  let longPath: Buffer | undefined;
  // It ends with a block of zeros.
  for (let at = 0; tar[at] !== 0; ) {
    if (at + BLOCK > tar.length) damaged("it is cut short");
    const header = tar.subarray(at, at + BLOCK);
    const size = octal(header.subarray(124, 136));
    if (!isHeader(header)) damaged("a header fails its checksum");
    if (!(at + BLOCK + size <= tar.length)) damaged("it is cut short");
    const content = tar.subarray(at + BLOCK, at + BLOCK + size);
    const type = header.toString("latin1", 156, 157);
    at += BLOCK + Math.ceil(size / BLOCK) * BLOCK;
    if ("LxK".includes(type)) {
      if (type !== "K") longPath = longPathIn(type, content) ?? longPath;
      continue;
    }
    const path = longPath ?? pathIn(header);
    longPath = undefined;
    // The other types are folders, devices and the archiver's notes.
    if ("12".includes(type)) members.push({ path });
    else if ("\u000007".includes(type) && path.at(-1) !== 0x2f) members.push({ path, content });
    if (members.length > MAX_ZIP_ENTRIES) throw new InputError(`the archive ${pastLimit("entries")}`);
  }
  return members;
}

function itemOf({ content }: Member, name: string, allowance: Allowance): Item {
  if (content === undefined) return { kind: "link", name };
  const read: FileItem["read"] = async (most, what) => {
    if (content.length > most) throw new InputError(tooLarge(content.length, most, what));
    return content;
  };
  return { kind: "file", name, size: content.length, read, allowance };
}

export async function filesOfTar(bytes: Buffer, allowance: Allowance, warn?: Warn): Promise<ListedFile[]> {
  const members = membersOf(await uncompressed(bytes, allowance));
  spend(allowance, "entries", members.length);
  const decode = nameDecoder(
    members.map(({ path }) => path),
    warn,
  );
  return members.map((member) => ({
    parts: partsInArchive(decode(member.path)),
    named: (name) => itemOf(member, name, allowance),
  }));
}
