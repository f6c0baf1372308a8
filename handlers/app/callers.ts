import type { Caller, Route } from "../../client/api/route.js";
import { inviteIdFor } from "../../judge/interviews/invites.js";
import { mayActAs, OWNER, type Role, type User } from "../../judge/rules/roles.js";
import { userWithToken } from "../../judge/team/tokens.js";
import { bearerOf, hasHash, unauthorized } from "../bearer.js";
import { HttpError } from "../http-error.js";
import type { Service } from "./service.js";
import { createThrottle, type Rate } from "./throttle.js";

/** For each invite, apart from the judge's own. The page needs some four requests a second at the most. */
const CANDIDATE_RATE: Rate = { perSecond: 20, burst: 200 };

/** A team member, or else a candidate by the id of their invite. Neither for an open route. */
interface Admitted {
  readonly user?: User;
  readonly invite?: string;
}

function checkRole(user: User, least: Role): void {
  if (mayActAs(user, least)) return;
  const detail = `this needs the role ${least}, and the token of ${user.name} has the role ${user.role}`;
  throw new HttpError(403, detail, { members: { reason: "role" } });
}

export function checkViewerFields({ viewerFields }: Route, user: User | undefined, body: unknown): void {
  if (user && viewerFields && Object.keys(body as object).some((field) => !viewerFields.includes(field)))
    checkRole(user, "interviewer");
}

/**
 * Makes the function that refuses a request by its Authorization header, or lets it in. The token is checked before the
 * rate, so that a caller without one cannot use up the others' requests.
 */
export function createAdmission({
  store,
  tokenHash,
  rate,
}: Service): (caller: Caller, authorization?: string) => Promise<Admitted> {
  const [throttleUser, throttleCandidate] = [rate && createThrottle(rate), createThrottle(CANDIDATE_RATE)];
  return async (caller, authorization) => {
    if (caller === "anyone") return {};
    // Without the owner's token, nobody could read or delete what a candidate writes.
    if (!tokenHash)
      throw new HttpError(403, "the judge is closed, since it has no token: deploy it with LBS_TOKEN set");
    const token = bearerOf(authorization);
    if (caller === "candidate") {
      const invite = await inviteIdFor(store, token);
      throttleCandidate(invite);
      return { invite };
    }
    const user = hasHash(token, tokenHash) ? OWNER : await userWithToken(store, token);
    if (user === undefined) throw unauthorized("the token is wrong");
    throttleUser?.(user.name);
    checkRole(user, caller);
    return { user };
  };
}
