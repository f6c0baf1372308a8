// Among files that may belong together: which need which, which are solutions, and whose folder each lies in.

import type { GradedLanguage } from "../languages/other.js";
import { groupByEach } from "../lists/group-by.js";
import { type Facts, USUAL_NAME } from "./file-facts.js";

export const TEST_FOLDER = /^(tests?|specs?|__tests__)$/;
const TEST_FILE = /^(test_|conftest\.|tests?\.)|[._-](test|spec)s?\.\w+$|(Test|Spec)s?\.\w+$/;
const BUILD_OUTPUT = /(^|\/)(obj|target|build|dist|out)\//;
const FAMILIES: Partial<Record<GradedLanguage, GradedLanguage>> = { c: "cpp", typescript: "javascript" };

export interface Placed extends Facts {
  readonly language: GradedLanguage;
  /** From the folder that holds them all, with slashes. */
  readonly path: string;
}

const familyOf = ({ language }: Placed): string => FAMILIES[language] ?? language;

function isAside({ path }: Placed): boolean {
  const [name = "", ...folders] = path.split("/").reverse();
  return TEST_FILE.test(name) || folders.some((folder) => TEST_FOLDER.test(folder)) || BUILD_OUTPUT.test(path);
}

/** Of "a/b/c.py": "", "a/" and "a/b/". */
const prefixesOf = (path: string): string[] => [
  "",
  ...[...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)),
];

/** How many folders two paths share. */
function nearness(a: Placed, b: Placed): number {
  const [own, other] = [a.path.split("/").slice(0, -1), b.path.split("/").slice(0, -1)];
  const differs = own.findIndex((part, i) => part !== other[i]);
  return differs < 0 ? own.length + (own.length === other.length ? 0.5 : 0) : differs;
}

/** Makes the function that gives the files which one uses directly. Of several that offer a name, the nearest does. */
function usesAmong<Member extends Placed>(
  members: readonly Member[],
  isProject: boolean,
): (member: Member) => Member[] {
  // Beside it may lie someone else's solution, which happens to declare a name that this one takes from a library.
  const offering = groupByEach(members, (one) => (isProject || one.claim === 0 ? one.offers : one.plainOffers));
  return (member) =>
    [...member.uses].flatMap((name) => {
      const others = (offering.get(name) ?? []).filter(
        (other) => other !== member && familyOf(other) === familyOf(member),
      );
      const [nearest, next] = others.sort((a, b) => nearness(member, b) - nearness(member, a));
      return nearest && !(next && nearness(member, next) === nearness(member, nearest)) ? nearest : [];
    });
}

/** Each solution's own folder is the outermost that holds no other. Only those that `hasFolder` accepts get one. */
function ownersOfFolders<Member extends Placed>(
  solutions: readonly Member[],
  hasFolder: (one: Member) => boolean,
): Map<string, Member> {
  const counts = new Map<string, number>();
  for (const prefix of solutions.flatMap(({ path }) => prefixesOf(path)))
    counts.set(prefix, (counts.get(prefix) ?? 0) + 1);
  return new Map(
    solutions.filter(hasFolder).flatMap((one) => {
      const folder = prefixesOf(one.path).find((prefix) => counts.get(prefix) === 1);
      return folder === undefined ? [] : [[folder, one] as const];
    }),
  );
}

export interface Relations<Member> {
  /** Those with the strongest claim, of the files that no other solution needs. */
  readonly solutions: readonly Member[];
  /** The files that one with a claim needs. */
  readonly helpers: ReadonlySet<Member>;
  /** All but tests, drivers and build output. */
  readonly work: ReadonlySet<Member>;
  /** Directly or through others. */
  needsOf(member: Member): Member[];
  /** The solution in whose own folder the path lies. */
  ownerAt(path: string): Member | undefined;
}

export function relationsAmong<Member extends Placed>(
  members: readonly Member[],
  isProject: boolean,
): Relations<Member> {
  // A test may hold the only solution there is.
  const hasOther = members.some((one) => one.claim === USUAL_NAME && !isAside(one));
  const usable = members.filter((one) => !isAside(one) || (one.claim === USUAL_NAME && !(hasOther && isProject)));
  const uses = usesAmong(usable, isProject);
  const needs = new Map<Member, Member[]>();
  for (const member of members) {
    const reached = new Set([member]);
    for (const one of reached) for (const other of uses(one)) reached.add(other);
    needs.set(member, [...reached].slice(1));
  }
  const needsOf = (member: Member): Member[] => needs.get(member) ?? [];
  const isDriver = (member: Member): boolean => needsOf(member).some(({ claim }) => claim > member.claim);
  const work = new Set(usable.filter((one) => !isDriver(one)));
  const claimants = [...work].filter(({ claim }) => claim > 0);
  // Of two that need each other, neither is the helper unless its claim is weaker.
  const helpers = new Set(
    claimants.flatMap((one) =>
      needsOf(one).filter((other) => other.claim < one.claim || !needsOf(other).includes(one)),
    ),
  );
  const rivals = claimants.filter((one) => !helpers.has(one));
  const best = Math.max(...rivals.map(({ claim }) => claim));
  const solutions = rivals.filter(({ claim }) => claim === best);

  const called = new Set(members.filter((one) => !work.has(one)).flatMap(needsOf));
  // With no sign of a project, the files beside a lone solution may be other people's.
  const owners = ownersOfFolders(solutions, (one) => isProject || called.has(one) || needsOf(one).length > 0);
  const ownerAt = (path: string): Member | undefined =>
    prefixesOf(path).flatMap((prefix) => owners.get(prefix) ?? [])[0];
  return { solutions, helpers, work, needsOf, ownerAt };
}
