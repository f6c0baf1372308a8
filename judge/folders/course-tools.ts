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
  /** The file's name as the student gave it, where the tool has put the sender in that name. */
  readonly ownName?: string;
  /** Each owner of a submission that has several. */
  readonly partners?: readonly Pick<Sender, "name" | "studentId">[];
  /** Among one student's files of one `series`, a higher `order` was sent later. */
  readonly attempt?: { readonly series: string; readonly order: number };
}

/** By the absolute path of a sender's file or folder. */
export type Senders = ReadonlyMap<string, Sender>;

type Groups = Partial<Record<string, string>>;

interface Naming {
  /** It matches the name of a file or of a folder. */
  readonly pattern: RegExp;
  attempt?(groups: Groups): Sender["attempt"];
  /** Takes from the group `own` what the tool has added to it. */
  restore?(own: string): string;
}

function sentAt(time: number): Sender["attempt"] {
  return Number.isFinite(time) ? { series: "", order: time } : undefined;
}

/** Canvas adds "-1" to the name of a file that it has had before. */
const withoutCopyNumber = (name: string): string => name.replace(/-\d+(?=(\.tar)?\.\w+$)/, "");

/** After the sender stands an upload's number and its name, or else a typed text, a link or a quiz's question. */
function canvas(sender: string, number: string): Naming {
  const work = String.raw`(?<upload>${number})_(?<own>.+)|text\.|link\.html$|question_\d+_`;
  return {
    pattern: new RegExp(`^${sender}_(?:${work})`, "i"),
    restore: withoutCopyNumber,
    // Each upload has a number of its own, so only the file's name shows that it was sent again.
    attempt: ({ upload, own }) =>
      own === undefined ? undefined : { series: withoutCopyNumber(own), order: Number(upload) },
  };
}

const NAMINGS: Readonly<Record<string, Naming>> = {
  moodle: { pattern: /^(?<name>.+)_(?<id>\d+)_assignsubmission_(?:file_(?<own>.+))?/ },
  blackboard: {
    pattern: /_(?<name>[^_]+)_attempt_(?<time>\d{4}(?:-\d\d){5})(?:_(?<own>.+))?/,
    attempt: ({ time = "" }) => sentAt(Number(time.replaceAll("-", ""))),
  },
  brightspace: {
    pattern:
      /^(?<id>\d+)-\d+ - (?<name>.+?) ?- (?:(?<day>[\w ,.]{6,20}\d{4}),? (?<hour>\d\d?)_?(?<minute>\d\d) ?(?<half>[AP]M)?(?: ?- (?<own>.+))?)?/,
    attempt: ({ day, hour, minute, half = "" }) => sentAt(Date.parse(`${day} ${hour}:${minute} ${half}`)),
  },
  autolab: {
    pattern: /^(?<name>[^@\s]+@[^@\s_]+)_(?<version>\d+)_(?<own>.+)/,
    attempt: ({ version }) => sentAt(Number(version)),
  },
  anonymousCanvas: canvas("(?:late_)?(?<name>anon)_(?<id>[a-z0-9]+)", "\\d+"),
  canvas: canvas("(?<name>[^_]+)_(?:late_)?(?<id>\\d{3,})", "\\d{3,}"),
};

/** A young Canvas has short numbers. But so has `lab_3_1_stack.py`, so one such name alone shows nothing. */
const CANVAS_OF_ANY_AGE = canvas("(?<name>[^_]+)_(?:late_)?(?<id>[1-9]\\d*)", "[1-9]\\d*");

/** No file system allows a longer name, and a zip's longer ones would make the patterns slow. */
const MAX_NAME_LENGTH = 255;

function senderInName(part: string, namings: readonly Naming[] = Object.values(NAMINGS)): Sender | undefined {
  for (const { pattern, attempt, restore } of namings) {
    const groups: Groups = pattern.exec(part.slice(0, MAX_NAME_LENGTH))?.groups ?? {};
    const { name, id = name, own } = groups;
    if (name === undefined || id === undefined) continue;
    return { name, id, studentId: id, attempt: attempt?.(groups), ownName: own && (restore?.(own) ?? own) };
  }
  return undefined;
}

/** The file's absolute path, and then each folder above it. */
function pathsUpFrom(file: string): string[] {
  const paths: string[] = [];
  for (let path = resolve(file); path !== parsePath(path).root; path = dirname(path)) paths.push(path);
  return paths;
}

/** The outermost part of the path that names a sender decides. */
export function senderOf(file: string, senders: Senders): Sender | undefined {
  let sender: Sender | undefined;
  for (const [height, path] of pathsUpFrom(file).entries()) {
    const named = senders.get(path) ?? senderInName(basename(path));
    if (named) sender = height === 0 ? named : { ...named, ownName: undefined };
  }
  return sender;
}

/** Short numbers are Canvas's where most names in a folder have them, and it is "submissions" or holds several people. */
function canvasSenders(files: readonly FoundFile[]): [string, Sender][] {
  const folders = new Map<string, Set<string>>();
  for (const path of files.flatMap(({ file }) => pathsUpFrom(file))) {
    folders.set(dirname(path), (folders.get(dirname(path)) ?? new Set<string>()).add(path));
  }
  return [...folders].flatMap(([folder, paths]) => {
    const sent = [...paths].flatMap((path): [string, Sender][] => {
      const sender = senderInName(basename(path)) ?? senderInName(basename(path), [CANVAS_OF_ANY_AGE]);
      return sender ? [[path, sender]] : [];
    });
    const hasSeveral = (key: "name" | "id"): boolean => new Set(sent.map(([, sender]) => sender[key])).size > 1;
    const isExport = /^submissions\b/.test(basename(folder)) || (hasSeveral("name") && hasSeveral("id"));
    return isExport && 2 * sent.length > paths.size ? sent : [];
  });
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
    const owners = people.map((one) => ({ name: one[":name"], studentId: one[":sid"] || undefined }));
    const partners = owners.length > 1 ? owners : undefined;
    const isUsable = name !== "" && id === basename(id) && !id.startsWith(".");
    return isUsable ? [[resolve(dirname(file), id), { name, id, studentId, partners }]] : [];
  });
}

/**
 * The senders that no one name shows. Gradescope numbers its folders, and lists the names beside them. Without the list,
 * the numbers still serve.
 */
export async function readSenders(files: readonly FoundFile[]): Promise<Senders> {
  const lists = files.filter(({ file }) => basename(file) === "submission_metadata.yml");
  const listed = await Promise.all(lists.map((one) => gradescopeSenders(one).catch(() => [])));
  return new Map([...canvasSenders(files), ...listed.flat()]);
}

/** A submission of several owners becomes a row for each, so that a gradebook finds them all. */
export function forEachOwner<Row extends { readonly file: string }>(rows: readonly Row[], senders: Senders): Row[] {
  return rows.flatMap((row) => {
    const partners = senderOf(row.file, senders)?.partners;
    return partners?.map(({ name, studentId }) => ({ ...row, candidate: name, studentId })) ?? [row];
  });
}
