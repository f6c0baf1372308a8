// Gives each file of a round one role: a solution, a file that a solution needs, or neither. Only a solution makes a row.

import { basename, dirname, join, relative, sep } from "node:path";
import { messageOf } from "../errors/input-error.js";
import type { LanguageId } from "../languages/catalogue.js";
import type { PassedOver } from "../reports/round.js";
import type { SubmittedCode } from "../schema/submission.js";
import { checkFiles } from "../source/other-files.js";
import { readSource } from "../source/read-source.js";
import { namesASolution } from "../source/usual-name.js";
import type { Sender } from "./course-tools.js";
import { factsOf, isHeader } from "./file-facts.js";
import type { Found, FoundFile } from "./find-files.js";
import { type Placed, relationsAmong, TEST_FOLDER } from "./relations.js";

/** They mark a project's folder, and are never read or run. */
const MANIFEST =
  /^(go\.mod|package\.json|Cargo\.toml|pom\.xml|build\.gradle(\.kts)?|CMakeLists\.txt|Makefile|pyproject\.toml|setup\.py|__init__\.py|Gemfile|.*\.(\w+proj|sln|cabal))$/;
/** Enough to see what was there, in a record of bounded size. */
const MOST_LEFT_OUT = 30;

/** A file that was read, with what has been learnt of it since. */
export interface Sent extends FoundFile, SubmittedCode {
  readonly sender?: Sender;
  /** The folder of which it is the only solution, if the files there belong together. */
  readonly project?: string;
  readonly earlierAttempts?: readonly string[];
}

interface Member extends Placed {
  readonly sent: Sent;
}

interface Group {
  readonly folder: string;
  /** Whether something besides its sources shows that it is one person's. */
  readonly isProject: boolean;
  readonly files: Sent[];
}

const pathFrom = (folder: string, file: string): string => relative(folder, file).split(sep).join("/");

/** Innermost first, up to the folder or zip that was named. */
function foldersOf({ file, root = dirname(file) }: Pick<Sent, "file" | "root">): string[] {
  const folders = [dirname(file)];
  for (let at = dirname(file); relative(root, at) !== "" && at !== dirname(at); at = dirname(at))
    folders.push(dirname(at));
  return folders;
}

/** The files that may belong together: one sender's, or one project's, or else those in and under one folder of sources. */
function groupsOf(read: readonly Sent[], { files }: Found): Group[] {
  const projects = new Set(files.flatMap(({ file }) => (MANIFEST.test(basename(file)) ? dirname(file) : [])));
  for (const one of read) {
    const folders = foldersOf(one);
    const sources = folders.findLastIndex((folder) => /^(src|lib)$/.test(basename(folder)));
    if (sources >= 0) projects.add(folders[sources + 1] ?? (folders[sources] as string));
  }
  // Tests belong with the sources beside their folder.
  const withSources = new Set(
    read.map((one) => {
      const folders = foldersOf(one);
      return folders[folders.findLastIndex((folder) => TEST_FOLDER.test(basename(folder))) + 1] ?? dirname(one.file);
    }),
  );
  const groups = new Map<string, Group>();
  for (const one of read) {
    const folders = foldersOf(one);
    const project = folders.findLast((folder) => projects.has(folder));
    const folder = project ?? (folders.findLast((other) => withSources.has(other)) as string);
    const key = JSON.stringify([folder, one.sender?.id]);
    const group = groups.get(key) ?? { folder, isProject: Boolean(project ?? one.sender), files: [] };
    groups.set(key, group);
    group.files.push(one);
  }
  return [...groups.values()];
}

async function memberOf(sent: Sent, folder: string): Promise<Member> {
  const isNamedByTool = sent.sender?.ownName !== undefined && dirname(sent.file) === folder;
  const path = (isNamedByTool && sent.sender?.ownName) || pathFrom(folder, sent.file);
  // What cannot be parsed in time is left to the grading, which says so.
  const unknown = { claim: 0, offers: [], plainOffers: [], uses: new Set<string>() };
  return {
    sent,
    path,
    language: sent.language,
    ...(await factsOf(sent.language as LanguageId, path, sent.source).catch(() => unknown)),
  };
}

export interface Roles {
  /** Each with the files that it needs. A file that may be someone's failed attempt is among them. */
  readonly solutions: readonly Sent[];
  readonly passedOver: readonly PassedOver[];
}

async function rolesIn({ folder, isProject, files }: Group, unread: Set<PassedOver>): Promise<Sent[]> {
  const members: Member[] = [];
  for (const sent of files) members.push(await memberOf(sent, folder));
  const { solutions, helpers, work, needsOf, ownerAt } = relationsAmong(members, isProject);
  if (solutions.length === 0) return files;

  const leftOut = new Map<Member, string[]>(solutions.map((one) => [one, []]));
  const rows = new Set<Member>();
  for (const member of members) {
    const owner = ownerAt(member.path);
    const isAttempt = work.has(member) && (member.claim > 0 || namesASolution(member.sent.source));
    // A sender's attempts make one row in any case, in which the best counts.
    const staysApart = isAttempt && (!isProject || member.sent.sender !== undefined);
    if (leftOut.has(member)) rows.add(member);
    else if (helpers.has(member) && (owner === undefined || needsOf(owner).includes(member))) continue;
    else if (owner && !staysApart) leftOut.get(owner)?.push(member.path);
    else if (work.has(member)) rows.add(member);
    else unread.add({ file: member.sent.file, kind: "skipped", reason: "it is a test, a driver or build output" });
  }
  // Where a tool puts all senders' files in one folder, a path does not tell whose an unread one is.
  const isOwn = files.every(({ sender }) => sender?.ownName === undefined);
  for (const one of isOwn ? unread : []) {
    const path = one.file.startsWith(join(folder, sep)) || folder === "." ? pathFrom(folder, one.file) : undefined;
    const owner = path !== undefined && (one.kind === "skipped" || isProject) && ownerAt(path);
    if (owner && unread.delete(one)) leftOut.get(owner)?.push(path as string);
  }

  return [...rows].flatMap((member) => {
    const others = needsOf(member).map(({ path, sent }) => ({ path, source: sent.source }));
    const rest = leftOut.get(member)?.sort().slice(0, MOST_LEFT_OUT) ?? [];
    const whole = {
      ...member.sent,
      ...(ownerAt("") === member && { project: folder }),
      ...(others.length > 0 && { files: others }),
      ...(rest.length > 0 && { leftOut: rest }),
    };
    try {
      checkFiles(whole);
      return whole;
    } catch (error) {
      unread.add({ file: whole.file, kind: "refused", reason: messageOf(error) });
      return [];
    }
  });
}

/** A header's name does not tell its language, so it is read only as a file that C or C++ may need. */
async function headersAmong(
  { files }: Found,
  read: readonly Sent[],
  senderOf: (file: string) => Sender | undefined,
): Promise<Sent[]> {
  if (!read.some(({ language }) => language === "c" || language === "cpp")) return [];
  const isRead = new Set(read.map(({ file }) => file));
  const headers: Sent[] = [];
  for (const found of files.filter(({ file }) => isHeader(file) && !isRead.has(file))) {
    const source = await readSource(found.file, found.read).catch(() => undefined);
    if (source !== undefined) headers.push({ ...found, language: "cpp", source, sender: senderOf(found.file) });
  }
  return headers;
}

/** `read` are those of the found files that hold code. A file with no other beside it is not even parsed. */
export async function sortOut(
  read: readonly Sent[],
  found: Found,
  senderOf: (file: string) => Sender | undefined,
): Promise<Roles> {
  const headers = await headersAmong(found, read, senderOf);
  const isHeaderRead = new Set(headers.map(({ file }) => file));
  const unread = new Set(found.passedOver.filter(({ file }) => !isHeaderRead.has(file)));
  const solutions: Sent[] = [];
  for (const group of groupsOf([...read, ...headers], found))
    solutions.push(
      ...(group.files.length === 1 && (!group.isProject || group.files[0]?.sender)
        ? group.files
        : await rolesIn(group, unread)),
    );
  const order = new Map(found.files.map(({ file }, i) => [file, i]));
  const mayBeRow = ({ file, source }: Sent): boolean => !isHeaderRead.has(file) || namesASolution(source);
  for (const { file } of solutions.filter((one) => !mayBeRow(one)))
    unread.add({ file, kind: "skipped", reason: "it is a header that no solution needs" });
  return {
    solutions: solutions.filter(mayBeRow).sort((a, b) => (order.get(a.file) ?? 0) - (order.get(b.file) ?? 0)),
    passedOver: [...unread],
  };
}
