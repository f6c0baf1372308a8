// First whose each file is, then a name for each owner that no other owner has.
import { basename, dirname, join, parse, resolve, sep } from "node:path";
import { languageIds } from "../languages/catalogue.js";
import { ARCHIVE_EXTENSION } from "./archive-extension.js";
import { type Senders, senderOf } from "./course-tools.js";
import type { Sent } from "./projects.js";

/** Words that say what a file or a folder is, and not whose. */
const IMPERSONAL = new Set([
  ...["solution", "sol", "solve", "main", "index", "answer", "submission", "code", "program", "attempt", "final", "my"],
  ...["longest", "valid", "balanced", "segment", "parentheses", "parenthesis", "parens", "brackets", "lbs", "lbsl"],
  ...["leetcode", "lc", "problem", "task", "src", "lib", "app", "v", ...languageIds],
]);
/** What stands for a person in an anonymous round: `c1`, `v`, `submission_17`. But `v2` is a version. */
const LABEL = /^(?!v\d)(\p{L}|submission(?=[-_ ]?\d))[-_ ]?\d*$/iu;

/** What archivers, version control and course tools add to a round. */
const NOBODYS = /^(\.|__|readme|licen[cs]e|node_modules$|venv$|index\.html$|submission_metadata\.yml$)/i;

type Placed = Pick<Sent, "file" | "root" | "project">;

interface Owner {
  /** Equal for the files of one person. */
  readonly key: string;
  /** Ever longer ones, to be tried in turn. */
  readonly names: readonly string[];
}

function isPersonal(name: string): boolean {
  const words = name
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .match(/\p{L}+/gu);
  // A number alone may be a candidate's, unless it is the problem's.
  return words === null ? Number(name) !== 32 : LABEL.test(name) || words.some((word) => !IMPERSONAL.has(word));
}

const stemOf = (file: string): string => parse(file.replace(/(\.\w+)\.(txt|md)$/i, "$1")).name;
const folderName = (path: string): string => basename(path).replace(ARCHIVE_EXTENSION, "");
const isPersonalFolder = (path: string): boolean => folderName(path) !== "c" && isPersonal(folderName(path));

/** Outermost first. */
function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let at = dirname(path); at !== dirname(at); at = dirname(at)) folders.unshift(at);
  return folders;
}

function counted(keys: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/** The person whom `path` stands for. Where others have the same name, the folders above tell them apart. */
function ownerAt(path: string, name: string): Owner {
  const folders = foldersAbove(path).map(folderName);
  const longer = folders.map((_, i) => [...folders.slice(-1 - i), basename(path)].join("/"));
  return { key: path, names: [name, basename(path), ...longer] };
}

function ownersOf(files: readonly Placed[], senders: Senders): Owner[] {
  const paths = files.map(({ file }) => resolve(file));
  const filesIn = counted(paths.flatMap(foldersAbove));
  const foldersWithStem = counted(
    [...new Set(paths.map((path) => join(dirname(path), stemOf(path))))].map((path) => basename(path)),
  );
  return files.map(({ file, root, project }, i) => {
    const sender = senderOf(file, senders);
    if (sender) return { key: `${sender.id} ${sender.name}`, names: [sender.name, `${sender.name} (${sender.id})`] };

    const path = paths[i] as string;
    const stem = stemOf(path);
    // The folders inside a project name its parts, and not its owner.
    const folders = foldersAbove(project === undefined ? path : join(resolve(project), stem)).filter(isPersonalFolder);
    const stemTells = isPersonal(stem) && foldersWithStem.get(stem) === 1;
    const isInRound = (folder: string): boolean =>
      root === undefined
        ? !stemTells && files.length > 1
        : folder.startsWith(join(resolve(root), sep)) || (project !== undefined && folder === resolve(root));
    const toItself = folders.find((folder) => filesIn.get(folder) === 1 && isInRound(folder));
    if (toItself) return ownerAt(toItself, folderName(toItself));
    if (isPersonal(stem)) return ownerAt(join(dirname(path), stem), stem);
    // A folder that holds the whole round is nobody's.
    const nearest = folders.findLast((folder) => files.length === 1 || filesIn.get(folder) !== files.length);
    return nearest ? ownerAt(nearest, folderName(nearest)) : ownerAt(path, stem);
  });
}

function namesOf(owners: readonly Owner[]): string[] {
  const distinct = [...new Map(owners.map((owner) => [owner.key, owner])).values()];
  const claims = counted(distinct.flatMap(({ names }) => [...new Set(names)]));
  return owners.map(({ names, key }) => names.find((name) => claims.get(name) === 1) ?? key);
}

/**
 * A name for each file that was read, and for each other file whose path tells whose it is.
 * Files share a name only where their paths say that they are one person's.
 */
export function candidateNames(
  read: readonly Placed[],
  unread: readonly Placed[],
  senders: Senders,
): Map<string, string> {
  // The files that were read are named among themselves, so that a stray file beside them changes no name.
  const owners = new Map(ownersOf(read, senders).map((owner, i) => [(read[i] as Placed).file, owner]));
  const byKey = new Map([...owners.values()].map((owner) => [owner.key, owner]));
  const mayBeWork = unread.filter(({ file }) => !NOBODYS.test(basename(file)));
  for (const [i, own] of ownersOf([...mayBeWork, ...read], senders)
    .slice(0, mayBeWork.length)
    .entries()) {
    const { file } = mayBeWork[i] as Placed;
    const around = foldersAbove(resolve(file)).find((folder) => byKey.has(folder));
    const owner = byKey.get(around ?? own.key) ?? own;
    if (isPersonal(owner.names[0] ?? "")) owners.set(file, owner);
  }
  const names = namesOf([...owners.values()]);
  return new Map([...owners.keys()].map((file, i) => [file, names[i] as string]));
}
