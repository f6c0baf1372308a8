// How course tools say whose a file is, in the rounds that they export.
import { basename, dirname, join, resolve, sep } from "node:path";
import { decodeText } from "../text/decode.js";
import type { FoundFile } from "./find-files.js";
import { MAX_METADATA_BYTES } from "./limits.js";

export interface Sender {
  readonly name: string;
  /** It tells two people of one name apart. */
  readonly id: string;
}

/** By the absolute path of a sender's folder. */
export type Senders = ReadonlyMap<string, Sender>;

/** Each matches the name of a file or of a folder. */
const NAMINGS = {
  moodle: /^(?<name>.+)_(?<id>\d+)_assignsubmission_/,
  blackboard: /_(?<name>[^_]+)_attempt_\d{4}(?:-\d\d){5}/,
  brightspace: /^(?<id>\d+)-\d+ - (?<name>.+?) ?- /,
  // A late one is marked, and one that was typed in has "text" for its number.
  canvas: /^(?<name>[^_]+)_(?:late_)?(?<id>\d{3,})_(?:\d{3,}_.|text\.|question_\d+_)/i,
};
/** No file system allows a longer name, and a zip's longer ones would make the patterns slow. */
const MAX_NAME_LENGTH = 255;

function senderInName(part: string): Sender | undefined {
  for (const naming of Object.values(NAMINGS)) {
    const { name, id = name } = naming.exec(part.slice(0, MAX_NAME_LENGTH))?.groups ?? {};
    if (name !== undefined && id !== undefined) return { name, id };
  }
  return undefined;
}

export function senderOf(file: string, senders: Senders): Sender | undefined {
  let path: string = sep;
  for (const part of resolve(file).split(sep)) {
    path = join(path, part);
    const sender = senders.get(path) ?? senderInName(part);
    if (sender !== undefined) return sender;
  }
  return undefined;
}

async function gradescopeSenders({ file, read }: FoundFile): Promise<[string, Sender][]> {
  const [{ parse }, { z }] = await Promise.all([import("yaml"), import("zod")]);
  const list = z.record(z.string(), z.object({ ":submitters": z.array(z.object({ ":name": z.string() })) }));
  const { text } = decodeText(await read(MAX_METADATA_BYTES, "a list of a round"));
  const submissions = list.parse(parse(text, { schema: "failsafe", logLevel: "error", uniqueKeys: false }));
  return Object.entries(submissions).flatMap(([id, { ":submitters": people }]) => {
    const name = people.map((one) => one[":name"]).join(" and ");
    return name === "" || id !== basename(id) || id.startsWith(".") ? [] : [[resolve(dirname(file), id), { name, id }]];
  });
}

/** Gradescope numbers its folders, and lists the names beside them. Without the list, the numbers still serve. */
export async function readSenders(files: readonly FoundFile[]): Promise<Senders> {
  const lists = files.filter(({ file }) => basename(file) === "submission_metadata.yml");
  return new Map((await Promise.all(lists.map((one) => gradescopeSenders(one).catch(() => [])))).flat());
}
