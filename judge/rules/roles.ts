// Who may do what. It runs in a browser too.

/** Each may do all that those before it may. */
export const roles = ["viewer", "interviewer", "admin"] as const;

export type Role = (typeof roles)[number];

/** Someone on the team. */
export interface User {
  readonly name: string;
  readonly role: Role;
}

/** Whoever has LBS_TOKEN, or runs commands on the records' own machine. */
export const OWNER: User = { name: "owner", role: "admin" };

export const mayActAs = ({ role }: User, least: Role): boolean => roles.indexOf(role) >= roles.indexOf(least);
