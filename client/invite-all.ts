import { InputError, messageOf } from "../judge/errors/input-error.js";
import type { Person } from "../judge/rosters/people.js";
import { checkPeople } from "../judge/rosters/people.js";
import type { TaskId } from "../judge/tasks/catalogue.js";
import { taskOf } from "../judge/tasks/catalogue.js";
import { nameKey } from "../judge/text/names.js";
import { MAX_PAGE_SIZE } from "./api/limits.js";
import type { Client } from "./http.js";
import type { InviteRequest, NewInvite } from "./interview-views.js";
import { everyItem } from "./pages.js";

export type SharedTerms = Omit<InviteRequest, "candidate" | "email">;

export interface Invited {
  readonly invites: readonly NewInvite[];
  /** The names that the seed had an invite for already. Each now has two. */
  readonly repeated: readonly string[];
}

/** A program may have built its own from the three methods that a client of version 0.3.0 needed for this. */
type Judge = Pick<Client, "invite" | "listInvites" | "deleteInvite"> & Partial<Pick<Client, "inviteList">>;

async function namesOn(judge: Judge, seed: string, task: TaskId): Promise<Set<string>> {
  const names = new Set<string>();
  const invites = everyItem((cursor) => judge.listInvites({ seed, task, cursor, limit: MAX_PAGE_SIZE }));
  for await (const { candidate } of invites) names.add(nameKey(candidate));
  return names;
}

/** Gives the ids of those that could not be deleted. */
async function withdraw(judge: Judge, invites: readonly NewInvite[]): Promise<string[]> {
  const left = invites.map(({ id }) => id);
  try {
    for (const { id } of invites) await judge.deleteInvite(id).then(() => left.shift());
  } catch {
    // The judge is out of reach, so the rest would fail too.
  }
  return left;
}

/** Invites a list on one seed, whole or not at all. A person's own minutes come before those of `terms`. */
export async function inviteAll(judge: Judge, people: readonly Person[], terms: SharedTerms = {}): Promise<Invited> {
  checkPeople(people);
  if (judge.inviteList) return judge.inviteList({ ...terms, people });
  const taken = terms.seed === undefined ? undefined : await namesOn(judge, terms.seed, taskOf(terms).id);
  const invites: NewInvite[] = [];
  try {
    for (const { name: candidate, email, minutes = terms.minutes } of people) {
      invites.push(await judge.invite({ ...terms, candidate, email, minutes, seed: terms.seed ?? invites[0]?.seed }));
    }
  } catch (error) {
    const left = await withdraw(judge, invites);
    if (left.length === 0) throw error;
    const spare = `Nobody has a link, but these unused invites could not be deleted again: ${left.join(" ")}`;
    throw new InputError(`${messageOf(error)}. ${spare}`, { cause: error });
  }
  const repeated = people.map(({ name }) => name).filter((name) => taken?.has(nameKey(name)));
  return { invites, repeated };
}
