/** What the team's log records. */
export const actions = [
  "invited",
  "extended",
  "relinked",
  "submitted",
  "rejudged",
  "marked",
  "weighted",
  "renamed",
  "moved",
  "noted",
  "exported",
  "deleted",
  "added token",
  "removed token",
  "restored",
] as const;

export type Action = (typeof actions)[number];
