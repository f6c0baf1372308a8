import type { Caller } from "../../client/api/route.js";
import { inviteIdFor } from "../../judge/interviews/invites.js";
import { bearerOf, checkToken } from "../bearer.js";
import { HttpError } from "../http-error.js";
import type { Service } from "./service.js";
import { createThrottle, type Rate } from "./throttle.js";

/** For each invite, apart from the judge's own. The page needs some four requests a second at the most. */
const CANDIDATE_RATE: Rate = { perSecond: 20, burst: 200 };

/** Refuses a request by its Authorization header, or lets it in. For a candidate it gives the id of their invite. */
type Admit = (authorization: string | undefined) => Promise<string | undefined>;

/** The token is checked before the rate, so that a caller without one cannot use up the others' requests. */
export function createAdmission({ store, tokenHash, rate }: Service): Readonly<Record<Caller, Admit>> {
  const [throttleInterviewer, throttleCandidate] = [rate && createThrottle(rate), createThrottle(CANDIDATE_RATE)];
  const closed = (): never => {
    throw new HttpError(403, "the judge is closed, since it has no token: deploy it with LBS_TOKEN set");
  };
  return {
    anyone: async () => undefined,
    async interviewer(authorization) {
      checkToken(authorization, tokenHash || closed());
      throttleInterviewer?.("all");
      return undefined;
    },
    async candidate(authorization) {
      // Without the judge's token, nobody could read or delete what a candidate writes.
      if (!tokenHash) closed();
      const id = await inviteIdFor(store, bearerOf(authorization));
      throttleCandidate(id);
      return id;
    },
  };
}
