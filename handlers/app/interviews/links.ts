import type { NewLink } from "../../../client/interview-views.js";
import type { Linked } from "../../../judge/interviews/invite.js";
import { linkIdOf } from "../../../judge/interviews/tokens.js";
import type { Service } from "../service.js";

/** `request` is the interviewer's, whose address a link has unless the judge was given a public one. */
export function linkTo({ publicUrl }: Service, { invite, token }: Linked, request: Request): NewLink {
  const { id, candidate, email, tokenHash } = invite;
  const base = publicUrl(request.headers.get("Host") ?? new URL(request.url).host);
  return { id, candidate, email, linkId: linkIdOf(tokenHash), url: `${base}interview.html#token=${token}`, token };
}
