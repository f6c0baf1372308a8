// How course tools say whose a file is, and from which attempt, in the rounds that they export.
import { basename, dirname, parse as parsePath, resolve } from "node:path";
import { decodeText } from "../text/decode.js";
import type { FoundFile } from "./find-files.js";
import { MAX_METADATA_BYTES } from "./limits.js";

export interface Sender {
  readonly name: string;
  /** It tells two people of one name apart. */
  readonly id: string;
  /** What the tool's gradebook knows the student by. */
  readonly studentId?: string;
  /** Among one student's files of one `series`, a higher `order` was sent later. */
  readonly attempt?: { readonly series: string; readonly order: number };
}

/** By the absolute path of a sender's folder. */
export type Senders = ReadonlyMap<string, Sender>;

type Groups = Partial<Record<string, string>>;

interface Naming {
  /** It matches the name of a file or of a folder. */
  readonly pattern: RegExp;
  attempt?(groups: Groups): Sender["attempt"];
}

function sentAt(time: number): Sender["attempt"] {
  return Number.isFinite(time) ? { series: "", order: time } : undefined;
}

const NAMINGS: Readonly<Record<string, Naming>> = {
  moodle: { pattern: /^(?<name>.+)_(?<id>\d+)_assignsubmission_/ },
  blackboard: {
    pattern: /_(?<name>[^_]+)_attempt_(?<time>\d{4}(?:-\d\d){5})/,
    attempt: ({ time = "" }) => sentAt(Number(time.replaceAll("-", ""))),
  },
  brightspace: {
    pattern:
      /^(?<id>\d+)-\d+ - (?<name>.+?) ?- (?:(?<day>[\w ,.]{6,20}\d{4}),? (?<hour>\d\d?)_?(?<minute>\d\d) ?(?<half>[AP]M)?)?/,
    attempt: ({ day, hour, minute, half = "" }) => sentAt(Date.parse(`${day} ${hour}:${minute} ${half}`)),
  },
  // A late one is marked, and one that was typed in has "text" for its number.
  canvas: {
    pattern: /^(?<name>[^_]+)_(?:late_)?(?<id>\d{3,})_(?:(?<upload>\d{3,})_(?<own>.+)|text\.|question_\d+_)/i,
    // Each upload has a number of its own, so only the file's name, less Canvas's "-1", shows that it was sent again.
    attempt: ({ upload, own }) =>
      own === undefined ? undefined : { series: own.replace(/-\d+(?=\.\w+$)/, ""), order: Number(upload) },
  },
};

/** No file system allows a longer name, and a zip's longer ones would make the patterns slow. */
const MAX_NAME_LENGTH = 255;

function senderInName(part: string): Sender | undefined {
  for (const { pattern, attempt } of Object.values(NAMINGS)) {
    const groups: Groups = pattern.exec(part.slice(0, MAX_NAME_LENGTH))?.groups ?? {};
    const { name, id = name } = groups;
    if (name !== undefined && id !== undefined) return { name, id, studentId: id, attempt: attempt?.(groups) };
  }
  return undefined;
}

/** The outermost part of the path that names a sender decides. */
export function senderOf(file: string, senders: Senders): Sender | undefined {
  let sender: Sender | undefined;
  for (let path = resolve(file); path !== parsePath(path).root; path = dirname(path)) {
    sender = senders.get(path) ?? senderInName(basename(path)) ?? sender;
  }
  return sender;
}

async function gradescopeSenders({ file, read }: FoundFile): Promise<[string, Sender][]> {
  const [{ parse }, { z }] = await Promise.all([import("yaml"), import("zod")]);
  const submitter = z.object({ ":name": z.string(), ":sid": z.string().optional() });
  const list = z.record(z.string(), z.object({ ":submitters": z.array(submitter) }));
  const { text } = decodeText(await read(MAX_METADATA_BYTES, "a list of a round"));
  const submissions = list.parse(parse(text, { schema: "failsafe", logLevel: "error", uniqueKeys: false }));
  return Object.entries(submissions).flatMap(([id, { ":submitters": people }]): [string, Sender][] => {
    const name = people.map((one) => one[":name"]).join(" and ");
    const studentId = people.flatMap((one) => one[":sid"] || []).join(" and ") || undefined;
    const isUsable = name !== "" && id === basename(id) && !id.startsWith(".");
    return isUsable ? [[resolve(dirname(file), id), { name, id, studentId }]] : [];
  });
}

/** Gradescope numbers its folders, and lists the names beside them. Without the list, the numbers still serve. */
export async function readSenders(files: readonly FoundFile[]): Promise<Senders> {
  const lists = files.filter(({ file }) => basename(file) === "submission_metadata.yml");
  return new Map((await Promise.all(lists.map((one) => gradescopeSenders(one).catch(() => [])))).flat());
}
